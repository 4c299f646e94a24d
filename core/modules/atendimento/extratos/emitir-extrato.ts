import { ID } from 'type-graphql';
import {
  encontrado,
  exigirSomenteUm,
  formatarCpfCnpj,
  formatarInstante,
  garantido,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import type { Dado } from '../../../platform/documents/index.js';
import {
  DataScalar,
  defineDocument,
  DinheiroScalar,
  field,
  insertRows,
  newId,
  output,
  pack,
  sql,
  timbreOf,
  unpack,
  type Act,
} from '../../../platform/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { calcularExtratos, origemPorId, VER_DEBITOS } from '../../debitos/index.js';
import { imovelPorId } from '../../imoveis/index.js';
import { renderExtrato, type ExtratoImpresso } from './extrato.pdf.js';

@output('Um extrato posto em papel. Nunca muda.', VER_DEBITOS)
export class ExtratoEmitido {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => DataScalar, 'O dia até o qual os débitos foram atualizados.')
  em!: Data;

  @field(() => DinheiroScalar, 'A soma dos débitos nesse dia.')
  total!: Centavos;

  atoId!: string;
}

export interface PedidoDeExtrato {
  contribuinteId?: string | null;
  imovelId?: string | null;
  em?: Data | null;
}

interface Alvo {
  readonly id: string;
  readonly identificacao: Dado[];
}

async function oImovel(act: Act, imovelId: string): Promise<Alvo> {
  const { id } = encontrado((await imovelPorId(act, [imovelId]))[0], 'o imóvel', 'imovelId');
  const { referencia, local, titular } = garantido((await origemPorId(act, [id]))[0]);
  const dono = { rotulo: 'Titular atual', valor: titular?.nome ?? 'Desconhecido' };
  return { id, identificacao: [referencia, { rotulo: 'Endereço', valor: local }, dono] };
}

async function aPessoa(act: Act, contribuinteId: string): Promise<Alvo> {
  const [pessoa] = await contribuintePorId(act, [contribuinteId]);
  const { id, nome, cpfCnpj } = encontrado(pessoa, 'o contribuinte', 'contribuinteId');
  const documento = { rotulo: 'CPF/CNPJ', valor: cpfCnpj ? formatarCpfCnpj(cpfCnpj) : 'Não informado' };
  return { id, identificacao: [{ rotulo: 'Contribuinte', valor: nome }, documento] };
}

/** Records a statement as it stands, for its PDF. */
export async function emitirExtrato(act: Act, pedido: PedidoDeExtrato): Promise<ExtratoEmitido> {
  const { contribuinteId, imovelId, em } = pedido;
  exigirSomenteUm({ contribuinteId, imovelId });
  const sujeito = imovelId ? 'imovel' : 'contribuinte';
  const alvo = imovelId ? await oImovel(act, imovelId) : await aPessoa(act, garantido(contribuinteId));
  const extrato = garantido((await calcularExtratos(act, sujeito, [alvo.id], em ?? act.hoje))[0]);
  if (extrato instanceof Error) throw extrato;

  const impresso: ExtratoImpresso = {
    sujeito,
    identificacao: alvo.identificacao,
    extrato,
    passado: extrato.em < act.hoje,
    emitidoEm: formatarInstante(act.agora, act.tenant.fuso),
    emitidoPor: act.actor.nome,
  };
  const emitido = { id: newId(), em: extrato.em, total: extrato.total.total, atoId: act.atoId };
  await insertRows(act, 'extrato', [{ ...emitido, [`${sujeito}Id`]: alvo.id, conteudo: pack(impresso) }]);
  return emitido;
}

export const pdfDoExtrato = defineDocument({ tipo: 'extrato', permissao: VER_DEBITOS }, async (tx, id) => {
  const { conteudo } = await tx.one<{ conteudo: string }>(sql`select conteudo from extrato where id = ${id}`);
  const impresso = unpack(conteudo) as ExtratoImpresso;
  return { nome: `extrato-${impresso.extrato.em}.pdf`, pdf: renderExtrato(timbreOf(tx), impresso) };
});
