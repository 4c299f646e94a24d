import { exigirArquivoDeBanco, identificarRetornos, lerRetorno, nomeDoCanal } from '../../formats/febraban/index.js';
import { convenioDoRetorno, type FormatoDeRetorno, type RetornoLido } from './formato-de-retorno.js';
import { pelasCobrancas } from './receber.js';

/** FEBRABAN's 150 columns. It is also tried on a file that no other format knows, to say what is wrong with it. */
export const retornoDeArrecadacao: FormatoDeRetorno<RetornoLido & { banco: string; convenio: string }> = {
  formato: 'arrecadacao',
  reconhece: () => true,
  cabecalhos: identificarRetornos,
  ler: (bytes) =>
    lerRetorno(exigirArquivoDeBanco(bytes)).map((retorno) => ({
      ...retorno,
      pagamentos: retorno.pagamentos.map(({ codigoBarras, canal, ...linha }) => ({
        referencia: codigoBarras,
        canal: nomeDoCanal(canal),
        ...linha,
      })),
    })),
  convenioDe: (act, lido) => convenioDoRetorno(act, 'arrecadacao', lido),
  destinos: (act, linhas) =>
    pelasCobrancas(
      act,
      linhas.map(({ referencia }) => referencia),
    ),
};
