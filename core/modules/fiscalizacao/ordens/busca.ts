import { sql, type SearchKind } from '../../../platform/index.js';
import { porNumeroOuPessoa } from '../../contribuintes/index.js';
import { VER_PROCESSOS } from '../../processos/index.js';
import { lerOrdens, numeroDaOrdem, ordemLegivel, periodoDa } from './ordem.js';

/** By its number alone. A hit leads to the order's case, which is its page. */
export const buscaDeOrdens: SearchKind = {
  tipo: 'ordem_servico',
  rotulo: 'Ordens de serviço',
  permissao: VER_PROCESSOS,
  async find(tx, texto) {
    const [, numero] = /^(?:os\s*)?(\d{1,9}\/\d{4})$/i.exec(texto.trim()) ?? [];
    if (!numero) return [];
    return (await lerOrdens(tx, sql`${porNumeroOuPessoa(numero)} and ${ordemLegivel(tx)}`)).map((ordem) => ({
      registroId: ordem.processoId,
      subjectId: ordem.contribuinteId,
      titulo: `Ordem de serviço nº ${numeroDaOrdem(ordem)}`,
      detalhe: `Fiscalização de ${periodoDa(ordem)}`,
      exato: true,
    }));
  },
};
