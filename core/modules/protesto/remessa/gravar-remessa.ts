import { detalhesDaCda, escreverMovimento, MAXIMO_DE_DETALHES } from '../../../formats/cra/index.js';
import { agrupar, distintos, formatarReais, garantido, idsDe, indexar, type Data } from '../../../kernel/index.js';
import { insertRows, sql, type Act, type Sql } from '../../../platform/index.js';
import { emItens, type LinhaGuardada } from '../../guias/index.js';
import { anotar } from '../andamento.js';
import { gravarArquivo, proximoNome, type ArquivoDaCra } from '../cra/arquivo.js';
import { numerarRemessas } from '../cra/comarcas.js';
import type { LigacaoComACra } from '../cra/ligacao.js';
import { mudarProtestos } from '../mudar-protestos.js';
import { nossoNumeroDe, tomarAVez, travarProtestos, type Protesto } from '../protesto.js';
import { examinarCdas, type Titulo } from './examinar-cdas.js';
import { tirarDoLote } from './protestar-cdas.js';

const TITULOS_POR_REMESSA = 1000;

type AEnviar = Titulo & { readonly protesto: Protesto };

/** The titles `t` whose day has come. */
export const aEnviarEm = (dia: Data): Sql =>
  sql`protesto t join lote_de_protesto l on l.id = t.lote_id where t.situacao = 'agendado' and l.enviar_em <= ${dia}`;

/** Days may have passed since they were chosen, so those that are no longer fit are dropped on the way. */
async function proximos(act: Act): Promise<AEnviar[]> {
  for (;;) {
    const daVez = await act.query<Protesto>(
      sql`select t.id from ${aEnviarEm(act.hoje)} order by t.id limit ${TITULOS_POR_REMESSA}`,
    );
    const protestos = await travarProtestos(act, idsDe(daVez));
    if (protestos.length === 0) return [];
    const porCda = indexar(protestos, ({ cdaId }) => cdaId);
    const { aptos, recusadas } = await examinarCdas(act, [...porCda.keys()], new Set(idsDe(protestos)));
    await tirarDoLote(
      act,
      'descartado',
      recusadas.map(({ cdaId, motivo }) => ({ protesto: garantido(porCda.get(cdaId)), motivo })),
    );
    let detalhes = 0;
    const cabem = aptos.filter(({ devedores }) => (detalhes += devedores.length) <= MAXIMO_DE_DETALHES);
    if (cabem.length > 0) return cabem.map((titulo) => ({ ...titulo, protesto: garantido(porCda.get(titulo.cda.id)) }));
  }
}

function escrever(
  act: Act,
  ligacao: LigacaoComACra,
  nome: string,
  titulos: readonly AEnviar[],
  sequenciais: ReadonlyMap<string, number>,
) {
  const { apresentante, logradouro, numero, cep } = ligacao;
  const credor = {
    ...{ codigo: ligacao.codigoDoCredor ?? apresentante, nome: ligacao.nome, cpfCnpj: ligacao.cnpj },
    endereco: { logradouro, numero, cep, cidade: act.tenant.nome, uf: act.tenant.uf },
  };
  const detalhesDe = ({ protesto, cda, comarca, devedores, valor }: AEnviar) =>
    detalhesDaCda({
      ...{ nossoNumero: nossoNumeroDe(protesto), numero: protesto.numeroDoTitulo, emissao: cda.emitidaEm, valor },
      ...{ praca: comarca.nome, devedores, credor, declaracao: ligacao.declaracao?.toUpperCase() ?? '' },
    });
  const comarcas = [...agrupar(titulos, ({ comarca }) => comarca.codigo)].map(([codigo, seus]) => ({
    codigo,
    sequencial: garantido(sequenciais.get(codigo)),
    detalhes: seus.flatMap(detalhesDe),
  }));
  return escreverMovimento(
    { tipo: 'remessa', nome, data: act.hoje, apresentante: { codigo: apresentante, nome: ligacao.nome }, comarcas },
    ligacao.canal === 'texto' ? 'texto' : 'xml',
  );
}

async function fixarTitulos(act: Act, titulos: readonly AEnviar[]): Promise<void> {
  const debitos = titulos.flatMap(({ protesto, linhas }) =>
    emItens(linhas).map((item) => ({
      debitoId: item.debitoId,
      protestoId: protesto.id,
      linhas: item.linhas.map(({ receita, componente, valor }): LinhaGuardada => [receita, componente, String(valor)]),
    })),
  );
  const pessoas = titulos.flatMap(({ protesto, devedores }) =>
    devedores.map(({ contribuinteId }) => ({ contribuinteId, protestoId: protesto.id })),
  );
  await insertRows(act, 'debito_protestado', debitos);
  await insertRows(act, 'devedor_protestado', pessoas);
}

/** Puts the next titles that are due in one file, at today's amounts, and holds their debts. */
export async function gravarRemessa(act: Act, ligacao: LigacaoComACra): Promise<ArquivoDaCra | undefined> {
  await tomarAVez(act);
  const nome = await proximoNome(act, ligacao, 'remessa');
  const titulos = nome ? await proximos(act) : [];
  if (!nome || titulos.length === 0) return undefined;

  const sequenciais = await numerarRemessas(act, distintos(titulos.map(({ comarca }) => comarca.codigo)));
  const conteudo = escrever(act, ligacao, nome, titulos, sequenciais);
  const remessa = await gravarArquivo(
    act,
    ligacao,
    { tipo: 'remessa', nome, conteudo },
    titulos.map(({ valor }) => valor),
  );
  await fixarTitulos(act, titulos);
  await mudarProtestos(
    act,
    titulos.map(({ protesto, comarca: { codigo }, devedores, valor }) => [
      protesto,
      {
        ...{ situacao: 'enviado', enviadoEm: act.hoje, remessaId: remessa.id, valor },
        ...{ devedor: garantido(devedores[0]).nome, comarca: codigo, sequencial: garantido(sequenciais.get(codigo)) },
      },
    ]),
  );
  await anotar(
    act,
    titulos.map(({ protesto, valor }) => ({
      protestoId: protesto.id,
      arquivoId: remessa.id,
      descricao: `Posto na remessa ${nome}, por ${formatarReais(valor)}.`,
    })),
  );
  return remessa;
}
