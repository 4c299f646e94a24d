import { formatarReais } from '../../kernel/index.js';
import { sql, type SearchKind, type Sql } from '../../platform/index.js';
import { porNomeOuDocumento } from '../contribuintes/index.js';
import { numeroDaExecucao, VER_EXECUCOES, type ExecucaoFiscal } from './execucao.js';
import { comoProcesso } from './numero-do-processo.js';

/** Of a CDA or a suit `t`: its number, as in `12/2027`, or its debtor's name or document. */
export function porNumeroOuDevedor(texto: string): Sql {
  const [, numero, ano] = /^(\d{1,9})\/(\d{4})$/.exec(texto.trim()) ?? [];
  if (numero) return sql`t.ano = ${ano} and t.numero = ${numero}`;
  return sql`t.contribuinte_id = any(array(
    select id from contribuinte where principal_id = any(array(select t.principal_id from contribuinte t where ${porNomeOuDocumento(texto)}))))`;
}

export function execucoesCom(texto: string): Sql {
  const algarismos = /^[\d .-]{7,}$/.test(texto) && texto.replace(/\D/g, '');
  const doProcesso = algarismos ? sql`starts_with(translate(t.processo, '-.', ''), ${algarismos})` : sql`false`;
  return sql`${doProcesso} or ${porNumeroOuDevedor(texto)}`;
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
