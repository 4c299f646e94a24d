import { encontrado, entradaInvalida, lerTexto, lerTextoOpcional, Recusa, UFS } from '../../kernel/index.js';
import { sql, takeTurn, type Act, type Tx } from '../../platform/index.js';
import { recusar } from './execucao.js';
import { ProcuradorDoMunicipio, procuradorPorId, Vara, varaPorId } from './procuradoria.entity.js';

interface Cadastro {
  readonly id?: string | null;
  readonly nome: string;
  readonly ativo?: boolean | null;
  readonly padrao?: boolean | null;
}

/** Takes `OAB/PA 12.345`, `12345/PA` and the like, and gives `PA 12345`. */
export function lerOab(texto: string): string {
  const limpo = texto.toUpperCase().replace(/OAB|N\.?[º°]|[\s./-]/g, '');
  const partes =
    /^(?<uf>[A-Z]{2})(?<numero>\d{1,7}[A-Z]?)$/.exec(limpo) ?? /^(?<numero>\d{1,7}[A-Z]?)(?<uf>[A-Z]{2})$/.exec(limpo);
  const { uf = '', numero = '' } = partes?.groups ?? {};
  if (UFS.includes(uf)) return `${uf} ${numero.replace(/^0+(?=\d)/, '')}`;
  throw entradaInvalida('oab', `"${texto}" não é uma inscrição na OAB. Use o estado e o número, como em PA 12345.`);
}

/** One at most is the default, and it is active. */
function marcar<Um extends { ativo: boolean; padrao: boolean }>(um: Um, todos: readonly Um[], pedido: Cadastro): void {
  um.ativo = pedido.ativo ?? um.ativo;
  um.padrao = um.ativo && (pedido.padrao ?? um.padrao);
  if (um.padrao) for (const outro of todos) outro.padrao = outro === um;
}

function oPedido<Um extends { id: string }>(todos: readonly Um[], { id }: Cadastro, oQue: string): Um | undefined {
  return id
    ? encontrado(
        todos.find((um) => um.id === id),
        oQue,
        'id',
      )
    : undefined;
}

export async function salvarProcurador(act: Act, pedido: Cadastro & { oab: string }): Promise<string> {
  await takeTurn(act, 'procuradoria');
  const todos = await act.em.find(ProcuradorDoMunicipio, {});
  const antigo = oPedido(todos, pedido, 'o procurador');
  const dados = { nome: lerTexto('nome', 'Nome', pedido.nome), oab: lerOab(pedido.oab) };
  const igual = todos.find((um) => um !== antigo && um.oab === dados.oab);
  if (igual) throw new Recusa('CONFLITO', `Esta inscrição na OAB já é a de ${igual.nome}.`, 'oab');
  const procurador =
    antigo ?? act.em.create(ProcuradorDoMunicipio, { ...dados, ativo: true, padrao: todos.length === 0 });
  marcar(Object.assign(procurador, dados), todos, pedido);
  await act.flush();
  return procurador.id;
}

export async function salvarVara(
  act: Act,
  pedido: Cadastro & { comarca: string; juiz?: string | null },
): Promise<string> {
  await takeTurn(act, 'procuradoria');
  const todas = await act.em.find(Vara, {});
  const antiga = oPedido(todas, pedido, 'a vara');
  const dados = {
    nome: lerTexto('nome', 'Vara', pedido.nome),
    comarca: lerTexto('comarca', 'Comarca', pedido.comarca),
    juiz: lerTextoOpcional('juiz', pedido.juiz),
  };
  if (todas.some((uma) => uma !== antiga && uma.nome === dados.nome && uma.comarca === dados.comarca))
    throw new Recusa('CONFLITO', 'Esta vara já está cadastrada nesta comarca.', 'nome');
  const vara = antiga ?? act.em.create(Vara, { ...dados, ativo: true, padrao: todas.length === 0 });
  marcar(Object.assign(vara, dados), todas, pedido);
  await act.flush();
  return vara.id;
}

export interface Indicacao {
  readonly procuradorId?: string | null;
  readonly varaId?: string | null;
}

/** Who signs a petition, and where it goes. */
export interface Foro {
  readonly procurador: ProcuradorDoMunicipio;
  readonly vara: Vara;
}

/** Those named or, failing that, the defaults. `atuais` may stay even if they take no new suits. */
export async function foroDe(
  tx: Tx,
  { procuradorId, varaId }: Indicacao,
  atuais: Indicacao = {},
): Promise<Foro | Recusa> {
  const [quem, onde] = [procuradorId ?? atuais.procuradorId, varaId ?? atuais.varaId];
  const procurador = quem
    ? encontrado((await procuradorPorId(tx, [quem]))[0], 'o procurador', 'procuradorId')
    : await tx.first<ProcuradorDoMunicipio>(sql`select * from procurador_do_municipio where padrao`);
  const vara = onde
    ? encontrado((await varaPorId(tx, [onde]))[0], 'a vara', 'varaId')
    : await tx.first<Vara>(sql`select * from vara where padrao`);
  if (!procurador) return recusar('Não há procurador padrão. Cadastre um em Procuradores e varas.', 'procuradorId');
  if (!vara) return recusar('Não há vara padrão. Cadastre uma em Procuradores e varas.', 'varaId');
  if (!procurador.ativo && quem !== atuais.procuradorId)
    return recusar(`${procurador.nome} não recebe novas execuções.`, 'procuradorId');
  if (!vara.ativo && onde !== atuais.varaId) return recusar(`A ${vara.nome} não recebe novas execuções.`, 'varaId');
  return { procurador, vara };
}

export async function exigirForo(tx: Tx, indicacao: Indicacao, atuais?: Indicacao): Promise<Foro> {
  const foro = await foroDe(tx, indicacao, atuais);
  if (foro instanceof Recusa) throw foro;
  return foro;
}
