import { escreverRetornoDeDebito, lerDebitoAutomatico } from '../core/formats/debito-automatico/index.js';

const RESUMO = 'remessa { itens total deFora remessas { id nsa arquivo { url } } }';

/** Gives a town a convênio of débito automático, and plays its bank. */
export async function bancoDeDebito(town, banco = '001') {
  const convenio = { modalidade: 'DEBITO_AUTOMATICO', banco, numero: '777' };
  const { id: convenioId } = await town.mutate('salvarConvenio', convenio, 'convenio { id }');
  let nsa = 0;
  const retorno = (registros) =>
    escreverRetornoDeDebito({ banco, convenio: '777', nsa: ++nsa, data: '2025-12-01', ...registros });
  const opcao = async (inscricao, mais = {}) => {
    const { codigoParaDebito } = await town.imovel(inscricao, 'codigoParaDebito');
    const conta = { cliente: codigoParaDebito.padStart(25, '0'), agencia: '1234', conta: '  98765-X' };
    return { ...conta, data: '2025-01-10', movimento: 'inclusao', ...mais };
  };
  return {
    convenioId,
    retorno,
    opcao,
    aderir: async (...inscricoes) =>
      town.baixar(retorno({ opcoes: await Promise.all(inscricoes.map((uma) => opcao(uma))) })),
    /** A return that answers each request with a code. */
    responder: (...pares) =>
      retorno({ resultados: pares.map(([pedido, codigo]) => ({ ...pedido, data: pedido.vencimento, codigo })) }),
    /** The Tarefa's summary, with each file as it was downloaded and the requests in all of them. */
    async remeter(pedido = {}) {
      const { remessa, ocorrencias } = await town.run('gerarRemessa', { convenioId, ...pedido }, RESUMO);
      const arquivos = await Promise.all(remessa.remessas.map(({ arquivo }) => town.download(arquivo.url)));
      const lidos = arquivos.flatMap(lerDebitoAutomatico);
      return {
        ...remessa,
        ocorrencias,
        arquivos,
        nsas: lidos.map((um) => um.nsa),
        pedidos: lidos.flatMap((um) => um.pedidos),
      };
    },
  };
}
