import { encontrado, normalizar, Recusa, semMascara } from '../../kernel/index.js';
import {
  changed,
  created,
  insertRows,
  newId,
  recordChanges,
  refuseIfChangedSince,
  sql,
  updateRows,
  type Act,
} from '../../platform/index.js';
import { camposExtrasDe, faltasDe, montarImovel, valoresDoPedido, type DadosDoImovel } from './campos-do-imovel.js';
import type { DonoImportado } from './dono-importado.js';
import { imovelPorInscricao, localDoImovel, type Imovel } from './imovel.js';

export interface Gravacao {
  readonly id: string;
  readonly dados: DadosDoImovel;
  readonly atual?: Imovel;
  /** What an import now says of the owner, if that is news. */
  readonly donoImportado?: DonoImportado;
}

const paraLinha = ({ id, dados }: Gravacao) => ({
  id,
  ...dados,
  inscricaoSemMascara: semMascara(dados.inscricao),
  busca: normalizar(`${localDoImovel(dados)} ${dados.inscricao} ${semMascara(dados.inscricao)}`),
});

export function mudancaDe({ id, dados, atual }: Gravacao) {
  return atual ? changed('imovel', id, atual, dados) : created('imovel', { id, ...dados });
}

/** Writes what is new or different, with its history. */
export async function gravarImoveis(act: Act, gravacoes: readonly Gravacao[]): Promise<void> {
  const comMudanca = gravacoes.flatMap((gravacao) => {
    const mudanca = mudancaDe(gravacao);
    return mudanca ? [{ ...gravacao, mudanca }] : [];
  });
  const novos = comMudanca.filter(({ atual }) => !atual);
  await insertRows(
    act,
    'imovel',
    novos.map((novo) => ({ ...paraLinha(novo), donoImportado: novo.donoImportado })),
  );
  await updateRows(act, 'imovel', comMudanca.filter(({ atual }) => atual).map(paraLinha));
  await updateRows(
    act,
    'imovel',
    gravacoes.flatMap(({ id, atual, donoImportado }) => (atual && donoImportado ? { id, donoImportado } : [])),
  );
  await recordChanges(
    act,
    comMudanca.map(({ mudanca }) => mudanca),
  );
}

export async function travarImovel(act: Act, id: string, campo: string): Promise<Imovel> {
  return encontrado(
    await act.first<Imovel>(sql`select * from imovel where id = ${id} for no key update`),
    'o imóvel',
    campo,
  );
}

export type PedidoDeImovel = Parameters<typeof valoresDoPedido>[0] & {
  id?: string;
  versao?: number | null;
  ativo?: boolean | null;
  campos?: { nome: string; valor?: string | null }[] | null;
};

function camposEnviados({ campos, ...proprios }: PedidoDeImovel): string[] {
  const enviados = Object.entries<unknown>(proprios).filter(([, valor]) => valor !== undefined);
  return [...enviados.map(([nome]) => nome), ...(campos ?? []).map(({ nome }) => nome)];
}

/** Registers a property or, given its id, changes the fields that the request holds. Gives its id. */
export async function salvarImovel(act: Act, pedido: PedidoDeImovel): Promise<string> {
  const atual = pedido.id ? await travarImovel(act, pedido.id, 'id') : undefined;
  if (atual) await refuseIfChangedSince(act, { id: atual.id, versao: pedido.versao }, camposEnviados(pedido));
  const extras = await camposExtrasDe(act);
  const dados = montarImovel(valoresDoPedido(pedido, pedido.campos ?? [], extras), extras, atual);
  dados.ativo = pedido.ativo ?? dados.ativo;
  const [falta] = faltasDe(dados, extras, 'api', act.hoje);
  if (falta) throw falta;

  const [dono] = await imovelPorInscricao(act, [dados.inscricao]);
  if (dono && dono.id !== atual?.id) {
    throw new Recusa(
      'CONFLITO',
      `A inscrição ${dados.inscricao} já é do imóvel em ${localDoImovel(dono)}.`,
      'inscricao',
    );
  }
  const id = atual?.id ?? newId();
  await gravarImoveis(act, [{ id, dados, atual }]);
  return id;
}
