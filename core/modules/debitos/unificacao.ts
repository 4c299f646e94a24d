import { formatarReais, somar, type Centavos } from '../../kernel/index.js';
import { sql } from '../../platform/index.js';
import { idsDoContribuinte, pertences } from '../contribuintes/index.js';
import { VER_DEBITOS } from './debito.js';
import { totalDe } from './linhas.js';
import { lancamentosDoContribuinte } from './responsaveis.js';
import { creditoDe, debitosEmAberto } from './saldos.js';

export const naUnificacao = [
  pertences.add({
    rotulo: 'Débitos em aberto',
    permissao: VER_DEBITOS,
    async de(tx, id) {
      const abertos = await debitosEmAberto(tx, sql`d.lancamento_id = any(${lancamentosDoContribuinte(id)})`);
      const principal = formatarReais(somar(abertos, ({ saldo }) => totalDe(saldo)));
      return abertos.length > 0 ? `${abertos.length}, com ${principal} de principal` : 0;
    },
  }),
  pertences.add({
    rotulo: 'Crédito',
    permissao: VER_DEBITOS,
    async de(tx, id) {
      const { credito } = await tx.one<{ credito: Centavos }>(
        sql`select ${creditoDe(idsDoContribuinte(id))} as credito`,
      );
      return formatarReais(credito);
    },
  }),
];
