import { encontrado, formatarData, lerMotivo, lerTexto, Recusa } from '../../../kernel/index.js';
import { readEmail, readMobile, sql, takeTurn, type Act } from '../../../platform/index.js';
import { contribuintePorId, idsDoContribuinte } from '../../contribuintes/index.js';
import { emitirTermoDeAdesao } from '../termos.js';
import { AdesaoAoDte, adesaoPorContribuinte } from './adesao.entity.js';

export interface PedidoDeAdesao {
  readonly contribuinteId: string;
  readonly fundamento?: string | null;
  readonly email?: string | null;
  readonly celular?: string | null;
}

async function travarPessoa(act: Act, contribuinteId: string) {
  const pessoa = encontrado((await contribuintePorId(act, [contribuinteId]))[0], 'o contribuinte', 'contribuinteId');
  await takeTurn(act, `adesao_ao_dte:${pessoa.id}`);
  return pessoa;
}

export async function aderirAoDte(act: Act, pedido: PedidoDeAdesao): Promise<AdesaoAoDte> {
  const pessoa = await travarPessoa(act, pedido.contribuinteId);
  const [atual] = await adesaoPorContribuinte(act, [pessoa.id]);
  if (atual) throw new Recusa('CONFLITO', `${pessoa.nome} já usa o DT-e, desde ${formatarData(atual.inicio)}.`);
  if (!pessoa.cpfCnpj) {
    const causa = 'Sem CPF ou CNPJ no cadastro, ninguém consegue abrir a caixa postal. Complete-o antes.';
    throw new Recusa('OPERACAO_RECUSADA', causa, 'contribuinteId');
  }
  const peloPortal = act.actor.tipo === 'CIDADAO';
  const adesao = act.em.create(AdesaoAoDte, {
    contribuinteId: pessoa.id,
    inicio: act.hoje,
    encerradaEm: null,
    origem: peloPortal ? 'portal' : 'prefeitura',
    fundamento: peloPortal ? null : lerTexto('fundamento', 'Fundamento', pedido.fundamento),
    email: pedido.email?.trim() ? readEmail('email', pedido.email) : null,
    celular: pedido.celular?.trim() ? readMobile('celular', pedido.celular) : null,
  });
  await act.flush();
  await emitirTermoDeAdesao(act, adesao, pessoa);
  return adesao;
}

/** What was sent before still lapses on its day, or leaving would be a way to dodge a notice. */
export async function sairDoDte(
  act: Act,
  pedido: { contribuinteId: string; motivo?: string | null },
): Promise<AdesaoAoDte> {
  const pessoa = await travarPessoa(act, pedido.contribuinteId);
  const suas = await act.query<AdesaoAoDte>(
    sql`select id from adesao_ao_dte where encerrada_em is null and contribuinte_id in ${idsDoContribuinte(pessoa.id)}`,
  );
  const adesoes = await act.em.find(AdesaoAoDte, { id: suas.map(({ id }) => id) });
  if (!adesoes[0]) throw new Recusa('OPERACAO_RECUSADA', `${pessoa.nome} não usa o DT-e.`, 'contribuinteId');
  if (act.actor.tipo !== 'CIDADAO') lerMotivo(pedido.motivo);
  else if (adesoes.some(({ origem }) => origem === 'prefeitura'))
    throw new Recusa('OPERACAO_RECUSADA', 'Esta adesão foi registrada pela prefeitura. Peça a ela que a encerre.');
  for (const adesao of adesoes) adesao.encerradaEm = act.hoje;
  return adesoes[0];
}
