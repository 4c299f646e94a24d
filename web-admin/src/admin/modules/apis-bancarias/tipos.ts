import type { ApiDoBancoFragment, ConvenioDaApiFragment, ListarApisBancariasQuery } from './apis-bancarias.generated';

export type TipoDeApi = ApiDoBancoFragment['tipo'];

export const NOMES: Record<TipoDeApi, string> = {
  PIX: 'API Pix do Banco Central',
  BB_COBRANCAS: 'BB Cobranças',
  BB_PIX_ARRECADACAO: 'BB Pix Arrecadação',
};

export const SEGUNDOS_ENTRE_LEITURAS = 5;

export function tiposPara({ banco, modalidade }: ConvenioDaApiFragment): TipoDeApi[] {
  if (modalidade === 'ARRECADACAO') return banco === '001' ? ['PIX', 'BB_PIX_ARRECADACAO'] : ['PIX'];
  return modalidade === 'BOLETO' && banco === '001' ? ['BB_COBRANCAS'] : [];
}

/** Their boletos wait for an API that is not there. */
export const conveniosSemApi = ({ convenios, apisBancarias }: ListarApisBancariasQuery) =>
  convenios.filter(
    ({ id, boleto }) =>
      boleto?.envio === 'API' && !apisBancarias.some(({ ativa, convenio }) => ativa && convenio.id === id),
  );
