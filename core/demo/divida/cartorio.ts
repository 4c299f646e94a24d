// An invented notary, for the demo and the tests.
import { escreverMovimento, type Detalhe, type Grafia } from '../../formats/cra/index.js';
import { agrupar, type Data } from '../../kernel/index.js';
import { nossoNumeroDe, type Protesto } from '../../modules/protesto/index.js';

export const LIGACAO_DE_EXEMPLO = {
  canal: 'xml',
  apresentante: '901',
  nome: 'Município de Exemplo',
  cnpj: '11222333000181',
  logradouro: 'Praça da Matriz',
  numero: '1',
  cep: '68005000',
  corresponsaveis: true,
  outrosEstados: false,
  anuenciaNoParcelamento: false,
} as const;

/** What it says of a title: by default, that it has given it a protocol. */
export type Noticia = Partial<Detalhe> & { readonly protesto: Protesto };

/** It protocols every title on the day of its remessa. */
export function respostaDoCartorio(
  tipo: 'confirmacao' | 'retorno',
  data: Data,
  noticias: readonly Noticia[],
  grafia: Grafia = 'xml',
): Buffer {
  const detalheDe = ({ protesto, ...dito }: Noticia): Partial<Detalhe> => ({
    ...{ nossoNumero: nossoNumeroDe(protesto), valor: protesto.valor, saldo: protesto.valor, moeda: '001' },
    ...{
      cartorio: '01',
      protocolo: String(8000n + protesto.numero).padStart(10, '0'),
      protocoladoEm: protesto.enviadoEm,
    },
    ...(tipo === 'retorno' ? { ocorridoEm: data } : { numero: protesto.numeroDoTitulo, documento: protesto.cpfCnpj }),
    ...dito,
  });
  const comarcas = [...agrupar(noticias, ({ protesto }) => protesto.comarca)].map(([codigo, suas]) => ({
    codigo,
    sequencial: 1,
    detalhes: suas.map(detalheDe),
  }));
  const apresentante = { codigo: LIGACAO_DE_EXEMPLO.apresentante, nome: LIGACAO_DE_EXEMPLO.nome };
  return escreverMovimento({ tipo, nome: tipo, data, apresentante, comarcas }, grafia);
}
