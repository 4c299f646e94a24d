import { formatarReais, lerCpfCnpj } from '../../kernel/index.js';
import { sql, type SearchKind, type Sql } from '../../platform/index.js';
import { comAsPalavras } from '../contribuintes/index.js';
import { VER_PROTESTOS } from './permissoes.js';
import { referenciaDe, type Protesto } from './protesto.js';

/** By the numbers that a notary's papers carry. */
function peloNumero(texto: string): Sql {
  if (!/^\d{1,15}$/.test(texto)) return sql`false`;
  const nossoNumero = texto.length === 15 ? sql`t.numero = ${texto}` : sql`false`;
  return sql`(${nossoNumero} or t.protocolo in (${texto}, ${texto.replace(/^0+/, '')}, ${texto.padStart(10, '0')}))`;
}

export const protestoProcurado = (texto: string): Sql => sql`(
  ${peloNumero(texto)} or t.numero_do_titulo = ${texto} or t.cpf_cnpj = ${lerCpfCnpj(texto) ?? ''}
  or t.contribuinte_id = any(array(select id from (${comAsPalavras(sql`contribuinte`, texto)}) pelo_nome)))`;

export const buscaDeProtestos: SearchKind = {
  tipo: 'protesto',
  rotulo: 'Protestos',
  permissao: VER_PROTESTOS,
  async find(tx, texto, limite) {
    const protestos = await tx.query<Protesto>(
      sql`select * from protesto t where ${peloNumero(texto.trim())} order by id desc limit ${limite}`,
    );
    return protestos.map((protesto) => ({
      registroId: protesto.id,
      subjectId: protesto.contribuinteId,
      titulo: referenciaDe(protesto),
      detalhe: `${protesto.devedor} · ${formatarReais(protesto.valor)}`,
      exato: false,
    }));
  },
};
