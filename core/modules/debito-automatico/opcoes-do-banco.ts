// Records B: what customers chose at their bank.
import { fimDoIdDoCliente, type NoArquivo, type Opcao } from '../../formats/debito-automatico/index.js';
import { agrupar, comparar, distintos, formatarData, idsDe, indexar, type Data } from '../../kernel/index.js';
import { insertRows, loadAll, newId, sql, type Act, type Ocorrencia, type Tx } from '../../platform/index.js';
import type { Retorno } from '../arrecadacao/index.js';
import { titularidadesPorImovel, ultimaTrocaDe, type Titularidade } from '../imoveis/index.js';
import { adesaoEmVigorPorImovel, type AdesaoAoDebito } from './adesao.js';
import { donosDe, encerrarAdesoes, gravarAdesoes, SUBSTITUIDA } from './mudar-adesoes.js';

type Linha = NoArquivo<Opcao>;

interface Situacao {
  readonly imovelId: string;
  readonly convenioId: string;
  readonly titularidades: readonly Titularidade[];
  /** The day of the newest choice that this bank reported in another file. */
  readonly ultimaOpcao: Data | undefined;
}

const aviso = ({ linha }: Linha, mensagem: string): Ocorrencia => ({
  tipo: 'AVISO',
  referencia: `Linha ${linha}`,
  mensagem,
});

const semEnfeite = (texto: string) => texto.replace(/\W/g, '').replace(/^0+/, '');

/** By the code that an adesão in force has, which may be an earlier system's; else by ours. */
async function localizarImoveis(tx: Tx, convenioId: string, opcoes: readonly Linha[]) {
  const clientes = distintos(opcoes.map(({ cliente }) => cliente));
  const conhecidos = await tx.query<{ chave: string; id: string }>(sql`
    select cliente as chave, imovel_id as id from adesao_ao_debito
    where convenio_id = ${convenioId} and cliente = any(${clientes}) and fim is null`);
  const pelosIds = await tx.query<{ chave: string; id: string }>(sql`
    select right(id::text, 12) as chave, id from imovel
    where right(id::text, 12) = any(${clientes.flatMap((cliente) => fimDoIdDoCliente(cliente) ?? [])})`);
  const [porCliente, porFim] = [conhecidos, pelosIds].map((linhas) => agrupar(linhas, ({ chave }) => chave));
  return ({ cliente }: Linha): string | undefined => {
    const achados = porCliente?.get(cliente) ?? porFim?.get(fimDoIdDoCliente(cliente) ?? '');
    return achados?.length === 1 ? achados[0]?.id : undefined;
  };
}

function porQueNaoVale(opcao: Linha, situacao: Situacao, atual: AdesaoAoDebito | undefined): string | undefined {
  const { convenioId, titularidades, ultimaOpcao } = situacao;
  if (ultimaOpcao && opcao.data < ultimaOpcao) return `o banco já informou outra, de ${formatarData(ultimaOpcao)}`;
  if (opcao.movimento === 'exclusao') return undefined;
  const troca = ultimaTrocaDe(titularidades);
  if (troca && opcao.data < troca) return `o imóvel mudou de dono em ${formatarData(troca)}`;
  const maisNova = atual && atual.convenioId !== convenioId && opcao.data < atual.inicio;
  return maisNova ? `o imóvel tem outra, em outro banco, desde ${formatarData(atual.inicio)}` : undefined;
}

/** One property's choices, in order. Gives its adesões as they end up, from the one that was in force. */
function seguirOpcoes(opcoes: readonly Linha[], situacao: Situacao, anterior: AdesaoAoDebito | undefined) {
  const { imovelId, convenioId, titularidades } = situacao;
  const adesoes = anterior ? [{ ...anterior }] : [];
  const ocorrencias: Ocorrencia[] = [];
  for (const opcao of opcoes) {
    const { cliente, agencia, conta, data, movimento } = opcao;
    const atual = adesoes.find(({ fim }) => !fim);
    const causa = porQueNaoVale(opcao, situacao, atual);
    const doBanco = atual?.convenioId === convenioId;
    const encerrar = (motivoDoFim: string) =>
      atual && Object.assign(atual, { fim: data < atual.inicio ? atual.inicio : data, motivoDoFim });
    if (causa) {
      ocorrencias.push(aviso(opcao, `A opção do cliente ${cliente}, de ${formatarData(data)}, não vale: ${causa}.`));
    } else if (movimento === 'exclusao') {
      // A change of account is a removal and an enrolment, in either order. A clerk may have spelled it another way.
      const mesma = doBanco && (atual.origem === 'prefeitura' || semEnfeite(atual.conta) === semEnfeite(conta));
      if (mesma) encerrar('O cliente a cancelou no banco.');
    } else if (!doBanco || [atual.cliente, atual.agencia, atual.conta].join() !== [cliente, agencia, conta].join()) {
      encerrar(SUBSTITUIDA);
      const nova = { id: newId(), imovelId, convenioId, titulares: donosDe(titularidades), cliente, agencia, conta };
      adesoes.push({ ...nova, origem: 'banco', inicio: data, fim: null, motivoDoFim: null });
    }
  }
  return { anterior: anterior && adesoes.shift(), novas: adesoes, ocorrencias };
}

export async function receberOpcoes(act: Act, opcoes: readonly Linha[], retorno: Retorno): Promise<Ocorrencia[]> {
  const { id: retornoId, convenioId } = retorno;
  if (opcoes.length === 0 || (await act.first(sql`select from opcao_no_banco where retorno_id = ${retornoId}`)))
    return [];
  const imovelDe = await localizarImoveis(act, convenioId, opcoes);
  const porImovel = agrupar(
    opcoes.toSorted((a, b) => comparar(a.data, b.data)),
    imovelDe,
  );
  const ids = idsDe(
    await act.query(sql`
      select id from imovel where id = any(${[...porImovel.keys()].flatMap((id) => id ?? [])}) order by id for no key update`),
  );
  const emVigor = await adesaoEmVigorPorImovel(act, ids);
  const titularidadesDe = await loadAll(act, titularidadesPorImovel, ids);
  const ultimas = await act.query<{ imovelId: string; data: Data }>(sql`
    select imovel_id, max(data) as data from opcao_no_banco
    where imovel_id = any(${ids}) and convenio_id = ${convenioId} group by 1`);
  const ultimaDe = indexar(ultimas, ({ imovelId }) => imovelId);

  const opcoesDe = (imovelId?: string) => porImovel.get(imovelId) ?? [];
  const seguidas = ids.map((imovelId, indice) => {
    const [titularidades, ultimaOpcao] = [titularidadesDe(imovelId), ultimaDe.get(imovelId)?.data];
    return seguirOpcoes(opcoesDe(imovelId), { imovelId, convenioId, titularidades, ultimaOpcao }, emVigor[indice]);
  });
  await encerrarAdesoes(
    act,
    seguidas.flatMap(({ anterior }) =>
      anterior?.fim && anterior.motivoDoFim
        ? { id: anterior.id, fim: anterior.fim, motivoDoFim: anterior.motivoDoFim }
        : [],
    ),
  );
  await gravarAdesoes(
    act,
    seguidas.flatMap(({ novas }) => novas),
  );
  await insertRows(
    act,
    'opcao_no_banco',
    ids.flatMap((imovelId) =>
      opcoesDe(imovelId).map(({ nsr, data }) => ({ nsr, retornoId, imovelId, convenioId, data })),
    ),
  );
  const semImovel = opcoesDe(undefined).map((opcao) =>
    aviso(opcao, `O código "${opcao.cliente}" não é de nenhum imóvel. Peça ao banco que o confira com o cliente.`),
  );
  return [...semImovel, ...seguidas.flatMap(({ ocorrencias }) => ocorrencias)];
}
