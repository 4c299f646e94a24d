import {
  encontrado,
  entradaInvalida,
  formatarCpfCnpj,
  garantido,
  lerCampo,
  lerTexto,
  normalizar,
  Recusa,
} from '../../kernel/index.js';
import {
  created,
  insertRows,
  newId,
  recordChanges,
  refuseIfChangedSince,
  sql,
  type Act,
  type Tx,
} from '../../platform/index.js';
import { lerContato, type Contato } from './contato.js';
import { Contribuinte } from './contribuinte.entity.js';
import { lerEndereco, type Endereco } from './endereco.js';

export const MAXIMO_POR_LISTA = 10;
/** Of someone known only by their CPF or CNPJ. It gives way to the first name that a roll brings. */
export const SEM_NOME = 'Nome não informado';

export interface DadosDoContribuinte {
  cpfCnpj?: string | null;
  nome?: string | null;
  enderecos?: Endereco[] | null;
  contatos?: Contato[] | null;
}

export const lerDocumento = (texto: string | null | undefined): string =>
  garantido(lerCampo({ nome: 'cpfCnpj', rotulo: 'CPF ou CNPJ', tipo: 'cpfCnpj', obrigatorio: true }, texto));

export function contribuintesPorDocumento(tx: Tx, documentos: readonly string[]): Promise<Contribuinte[]> {
  return tx.query(sql`select * from contribuinte where cpf_cnpj = any(${documentos})`);
}

function lerLista<Item>(campo: string, itens: readonly Item[], ler: (item: Item) => Item): Item[] {
  if (itens.length > MAXIMO_POR_LISTA)
    throw entradaInvalida(campo, `Um cadastro tem até ${MAXIMO_POR_LISTA} ${campo}.`);
  return itens.map((item) => ler(item));
}

async function lerDados(act: Act, dados: DadosDoContribuinte, atual?: Contribuinte) {
  const cpfCnpj = atual && typeof dados.cpfCnpj !== 'string' ? atual.cpfCnpj : lerDocumento(dados.cpfCnpj);
  const [dono] = cpfCnpj ? await contribuintesPorDocumento(act, [cpfCnpj]) : [];
  if (cpfCnpj && dono && dono.id !== atual?.id) {
    throw new Recusa('CONFLITO', `${formatarCpfCnpj(cpfCnpj)} já é de ${dono.nome}. Use aquele cadastro.`, 'cpfCnpj');
  }
  const nome = lerTexto('nome', 'Nome', dados.nome ?? atual?.nome);
  return {
    cpfCnpj,
    nome,
    busca: normalizar(nome),
    enderecos: lerLista('enderecos', dados.enderecos ?? atual?.enderecos ?? [], lerEndereco),
    contatos: lerLista('contatos', dados.contatos ?? atual?.contatos ?? [], lerContato),
  };
}

export async function cadastrarContribuinte(act: Act, dados: DadosDoContribuinte): Promise<Contribuinte> {
  const id = newId();
  const contribuinte = act.em.create(Contribuinte, { id, principalId: id, ...(await lerDados(act, dados)) });
  await act.flush();
  return contribuinte;
}

export async function alterarContribuinte(
  act: Act,
  id: string,
  dados: DadosDoContribuinte & { versao?: number | null },
): Promise<Contribuinte> {
  const contribuinte = await travarContribuinte(act, id, 'id');
  const { versao } = dados;
  if (typeof versao === 'number' && contribuinte.id !== id) throw jaUnificado(contribuinte, 'id');
  const enviados = (['cpfCnpj', 'nome', 'enderecos', 'contatos'] as const).filter((campo) => dados[campo]);
  await refuseIfChangedSince(act, { id, versao }, enviados);
  return Object.assign(contribuinte, await lerDados(act, dados, contribuinte));
}

export const jaUnificado = ({ nome }: Contribuinte, campo: string): Recusa =>
  new Recusa('CONFLITO', `Esse cadastro já foi unificado ao de ${nome}. Abra aquele e confira.`, campo);

/** The record that stands for this id today, locked until the act ends. */
export async function travarContribuinte(act: Act, id: string, campo: string): Promise<Contribuinte> {
  const travado = await act.first<Contribuinte>(
    sql`select principal_id from contribuinte where id = ${id} for no key update`,
  );
  const { principalId } = encontrado(travado, 'o contribuinte', campo);
  return principalId === id ? act.em.findOneOrFail(Contribuinte, id) : travarContribuinte(act, principalId, campo);
}

export type Pessoa = Pick<Contribuinte, 'id' | 'cpfCnpj' | 'nome'>;

/** For importers, whose rows are already checked. */
export async function incluirContribuintes(act: Act, pessoas: readonly Pessoa[]): Promise<void> {
  await insertRows(
    act,
    'contribuinte',
    pessoas.map((pessoa) => ({
      ...pessoa,
      principalId: pessoa.id,
      busca: normalizar(pessoa.nome),
      enderecos: [],
      contatos: [],
    })),
  );
  await recordChanges(
    act,
    pessoas.map((pessoa) => created('contribuinte', pessoa)),
  );
}
