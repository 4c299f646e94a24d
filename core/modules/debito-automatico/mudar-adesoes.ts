import { codigoDoCliente } from '../../formats/debito-automatico/index.js';
import { encontrado, entradaInvalida, idsDe, lerTextoOpcional, Recusa, type Data } from '../../kernel/index.js';
import { created, insertRows, newId, recordChanges, sql, updateRows, type Act } from '../../platform/index.js';
import { convenioPorId, retirarCobrancas } from '../guias/index.js';
import { titularesMudaram, titularidadesPorImovel, travarImovel, type Titularidade } from '../imoveis/index.js';
import { adesaoEmVigorPorImovel, type AdesaoAoDebito } from './adesao.js';

export const SUBSTITUIDA = 'Deu lugar a outra adesão.';

export interface Encerramento {
  readonly id: string;
  readonly fim: Data;
  readonly motivoDoFim: string;
}

export const donosDe = (titularidades: readonly Titularidade[] = []): string[] =>
  titularidades.flatMap(({ contribuinteId, fim }) => (fim ? [] : contribuinteId));

export async function gravarAdesoes(act: Act, adesoes: readonly AdesaoAoDebito[]): Promise<void> {
  await insertRows(act, 'adesao_ao_debito', adesoes);
  await recordChanges(
    act,
    adesoes.map((adesao) => created('adesao_ao_debito', { ...adesao })),
  );
}

/** What was asked under them and is not yet due is called off. The caller has locked their properties. */
export async function encerrarAdesoes(act: Act, encerramentos: readonly Encerramento[]): Promise<void> {
  if (encerramentos.length === 0) return;
  await updateRows(
    act,
    'adesao_ao_debito',
    encerramentos.map((encerramento) => ({ ...encerramento })),
  );
  await recordChanges(
    act,
    encerramentos.map(({ id, ...depois }) => ({ assunto: 'adesao_ao_debito', assuntoId: id, antes: {}, depois })),
  );
  const pedidos = await act.query<{ id: string }>(sql`
    select p.id from pedido_de_debito p join cobranca c on c.id = p.id join guia g on g.id = c.guia_id
    where p.adesao_id = any(${idsDe(encerramentos)}) and c.estado = 'pendente'
      and (g.vencimento >= ${act.hoje} or c.instrucao = 'registrar')`);
  await retirarCobrancas(act, idsDe(pedidos), 'O débito automático foi encerrado.');
}

export interface PedidoDeAdesao {
  imovelId: string;
  convenioId: string;
  agencia: string;
  conta: string;
  cliente?: string | null;
}

function conferir(campo: string, texto: string, forma: RegExp, esperado: string): string {
  if (forma.test(texto.trim())) return texto.trim();
  throw entradaInvalida(campo, `"${texto}" não serve. Use ${esperado}.`);
}

/** For an authorisation that the bank has but did not report, as in a town that comes from another system. */
export async function registrarAdesao(act: Act, pedido: PedidoDeAdesao): Promise<void> {
  const { id: imovelId } = await travarImovel(act, pedido.imovelId, 'imovelId');
  const convenio = encontrado((await convenioPorId(act, [pedido.convenioId]))[0], 'o convênio', 'convenioId');
  if (convenio.modalidade !== 'debito_automatico')
    throw entradaInvalida('convenioId', 'Escolha um convênio de débito automático.');
  const conta = {
    agencia: conferir('agencia', pedido.agencia, /^\d{1,4}$/, 'até quatro algarismos, sem o dígito').padStart(4, '0'),
    conta: conferir('conta', pedido.conta, /^\d[\dXP .-]{0,13}$/i, 'até 14 posições, como o banco a escreve'),
    cliente: conferir(
      'cliente',
      pedido.cliente?.trim() || codigoDoCliente(imovelId),
      /^[ -~]{1,25}$/,
      'até 25 posições',
    ),
  };
  const [atual] = await adesaoEmVigorPorImovel(act, [imovelId]);
  if (atual) await encerrarAdesoes(act, [{ id: atual.id, fim: act.hoje, motivoDoFim: SUBSTITUIDA }]);
  const titulares = donosDe((await titularidadesPorImovel(act, [imovelId]))[0]);
  const vigencia = { inicio: act.hoje, fim: null, motivoDoFim: null };
  await gravarAdesoes(act, [
    { id: newId(), imovelId, convenioId: convenio.id, titulares, ...conta, origem: 'prefeitura', ...vigencia },
  ]);
}

export async function encerrarAdesao(act: Act, pedido: { imovelId: string; motivo?: string | null }): Promise<void> {
  const { id: imovelId } = await travarImovel(act, pedido.imovelId, 'imovelId');
  const [atual] = await adesaoEmVigorPorImovel(act, [imovelId]);
  if (!atual) throw new Recusa('OPERACAO_RECUSADA', 'Este imóvel não está em débito automático.', 'imovelId');
  const quem = act.actor.emNomeDe ? 'O contribuinte a encerrou, no portal.' : 'A prefeitura a encerrou.';
  const motivoDoFim = lerTextoOpcional('motivo', pedido.motivo, 500) ?? quem;
  await encerrarAdesoes(act, [{ id: atual.id, fim: act.hoje, motivoDoFim }]);
}

/** The account may be of any of the owners, so it takes only one of them to leave. With none known, any change will do. */
export const adesaoNaoSegueOImovel = titularesMudaram.handler(async (act, imovelIds) => {
  const adesoes = await act.query<{ id: string }>(sql`
    select a.id from adesao_ao_debito a
    where a.imovel_id = any(${imovelIds}) and a.fim is null and (a.titulares = '[]' or exists (
      select principal_id from contribuinte where id = any(array(select jsonb_array_elements_text(a.titulares)::uuid))
      except
      select c.principal_id from titularidade t join contribuinte c on c.id = t.contribuinte_id
      where t.imovel_id = a.imovel_id and t.fim is null))`);
  await encerrarAdesoes(
    act,
    adesoes.map(({ id }) => ({ id, fim: act.hoje, motivoDoFim: 'O imóvel mudou de dono.' })),
  );
});
