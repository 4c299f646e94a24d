// The lines of a confirmação or a retorno, and the titles that they speak of.
import {
  custasDe,
  descreverOcorrencia,
  ehTitulo,
  ocorrenciaDe,
  type Comarca,
  type Detalhe,
  type Movimento,
} from '../../../formats/cra/index.js';
import { agrupar, type Centavos, type Data } from '../../../kernel/index.js';
import { digest, sql, type Tx } from '../../../platform/index.js';
import type { LinhaDoCartorio } from '../andamento.js';
import type { Protesto } from '../protesto.js';

export interface LinhaLida {
  /** The same for the same fact, in whatever file or spelling it comes. */
  readonly chave: string;
  readonly ocorrencia: string;
  readonly dia: Data;
  readonly descricao: string;
  readonly apontamento: string | null;
  readonly linha: LinhaDoCartorio;
  /** The face value, which the notary does not change. Zero if the line leaves it out. */
  readonly valor: Centavos;
  readonly numeroDoTitulo: string;
  readonly documento: string;
}

const semZeros = (texto: string) => texto.replace(/^0+/, '');

function lerLinha({ codigo: comarca, data }: Comarca, detalhe: Detalhe): LinhaLida {
  const { nossoNumero, cartorio, protocolo, protocoladoEm, ocorridoEm, saldo, valor, numero } = detalhe;
  const ocorrencia = ocorrenciaDe(detalhe);
  const apontamento =
    semZeros(protocolo) && protocoladoEm
      ? [comarca, semZeros(cartorio), semZeros(protocolo), protocoladoEm].join(' ')
      : null;
  const custas = String(custasDe(detalhe));
  const dia = (ocorrencia ? ocorridoEm : protocoladoEm) ?? null;
  return {
    chave: digest(
      JSON.stringify([comarca, apontamento, semZeros(nossoNumero) || numero, ocorrencia, dia, String(saldo)]),
    ),
    ...{ ocorrencia, apontamento, valor, dia: dia ?? data, descricao: descreverOcorrencia(detalhe) },
    ...{ numeroDoTitulo: numero, documento: semZeros(detalhe.documento) },
    linha: { nossoNumero, comarca, cartorio, protocolo, protocoladoEm, saldo: String(saldo), custas },
  };
}

export const linhasDe = ({ comarcas }: Movimento): LinhaLida[] =>
  comarcas.flatMap((comarca) => comarca.detalhes.filter(ehTitulo).map((detalhe) => lerLinha(comarca, detalhe)));

/**
 * Each line's title: by its protocol, by nosso número or, in a line that has none, by the CDA's number and the debtor.
 * A number alone is not enough, as the town's earlier system may have used the same for another title.
 */
export async function titulosDas(tx: Tx, linhas: readonly LinhaLida[]): Promise<(Protesto | undefined)[]> {
  const numeroDe = ({ linha }: LinhaLida) => semZeros(linha.nossoNumero);
  const candidatos = await tx.query<Protesto>(sql`
    select * from protesto where enviado_em is not null and (
      apontamento = any(${linhas.map(({ apontamento }) => apontamento)})
      or numero = any(${linhas.map(numeroDe).filter((numero) => /^\d{1,15}$/.test(numero))}::bigint[])
      or numero_do_titulo = any(${linhas.map(({ numeroDoTitulo }) => numeroDoTitulo)}))
    order by id`);
  const porApontamento = agrupar(candidatos, ({ apontamento }) => apontamento ?? '');
  const porNumero = agrupar(candidatos, ({ numero }) => String(numero));
  const porTitulo = agrupar(candidatos, ({ numeroDoTitulo }) => numeroDoTitulo);

  return linhas.map((lida) => {
    const [numero, valor] = [numeroDe(lida), lida.valor || BigInt(lida.linha.saldo)];
    const apontados = lida.apontamento ? (porApontamento.get(lida.apontamento) ?? []) : [];
    const apontado = apontados.find((protesto) => !numero || numero === String(protesto.numero));
    if (apontado) return apontado;
    if (numero) return porNumero.get(numero)?.find((protesto) => protesto.valor === valor);
    return porTitulo
      .get(lida.numeroDoTitulo)
      ?.findLast((um) => !um.apontamento && um.valor === valor && semZeros(um.cpfCnpj) === lida.documento);
  });
}
