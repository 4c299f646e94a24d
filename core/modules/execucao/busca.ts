import { formatarReais } from '../../kernel/index.js';
import { sql, type SearchKind, type Sql } from '../../platform/index.js';
import { porNumeroOuPessoa } from '../contribuintes/index.js';
import { numeroDaExecucao, VER_EXECUCOES, type ExecucaoFiscal } from './execucao.js';
import { comoProcesso } from './numero-do-processo.js';

export function execucoesCom(texto: string): Sql {
  const algarismos = /^[\d .-]{7,}$/.test(texto) && texto.replace(/\D/g, '');
  const doProcesso = algarismos ? sql`starts_with(translate(t.processo, '-.', ''), ${algarismos})` : sql`false`;
  return sql`${doProcesso} or ${porNumeroOuPessoa(texto)}`;
}

export const buscaDeExecucoes: SearchKind = {
  tipo: 'execucao_fiscal',
  rotulo: 'Execuções fiscais',
  permissao: VER_EXECUCOES,
  async find(tx, texto) {
    const processo = comoProcesso(texto);
    const achadas = processo
      ? await tx.query<ExecucaoFiscal>(sql`select * from execucao_fiscal where processo = ${processo}`)
      : [];
    return achadas.map((execucao) => ({
      registroId: execucao.id,
      subjectId: execucao.contribuinteId,
      titulo: `Processo ${processo}`,
      detalhe: `Execução nº ${numeroDaExecucao(execucao)} · ${formatarReais(execucao.valorDaCausa)}`,
      exato: true,
    }));
  },
};
