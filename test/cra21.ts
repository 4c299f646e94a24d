import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { XmlDocument } from 'libxml2-wasm';

const NAMESPACE = 'urn:cra-de-teste';

const escapar = (texto) => texto.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const envelope = (corpo) =>
  `<?xml version="1.0" encoding="ISO-8859-1"?><E:Envelope xmlns:E="http://schemas.xmlsoap.org/soap/envelope/"><E:Body>${corpo}</E:Body></E:Envelope>`;
const mensagem = (codigo, texto) => `<codigo>${codigo}</codigo><ocorrencia>${texto}</ocorrencia>`;
const relatorio = (partes) => `<relatorio>${[partes].flat().join('')}</relatorio>`;

/** With another parser than the product's. */
function comXml(bytes, usar) {
  const documento = XmlDocument.fromBuffer(bytes);
  try {
    return usar(documento);
  } finally {
    documento.dispose();
  }
}

/**
 * CRA21's web service on loopback, as its manual describes it.
 *
 * `falhar` is asked about each call, and may answer: a status, given instead of acting; `'falha'`, for a SOAP fault; or
 * `'calar'`, `'cortar'` or `'lixo'`, to act and then never answer, drop the connection or answer with a page.
 */
export class Cra21 {
  chamadas = [];
  /** The files that it took, by name. */
  arquivos = new Map();
  /** What `Confirmacao` and `Retorno` give, by file name. */
  respostas = new Map();
  sequenciais = new Map();
  /** By comarca or protocol, or under `arquivo`: the `[codigo, texto]` of a refusal. */
  recusas = {};
  falhar = () => undefined;

  async abrir() {
    this.servidor = createServer((pedido, resposta) =>
      buffer(pedido).then((corpo) => this.atender(pedido, corpo, resposta)),
    );
    await once(this.servidor.listen(0, '127.0.0.1'), 'listening');
    return this;
  }

  fechar() {
    this.servidor.close().closeAllConnections();
  }

  get ligacao() {
    const endereco = `http://127.0.0.1:${this.servidor.address().port}/protestos.php?wsdl`;
    return {
      canal: 'webservice',
      endereco,
      namespace: NAMESPACE,
      prefixoDaAcao: `${NAMESPACE}#`,
      usuario: 'prefeitura',
      senha: 's3nh:a',
    };
  }

  atender({ headers, url }, corpo, resposta) {
    const chamada = comXml(corpo, (documento) => {
      const pedido = documento.get('/*/*/c:*', { c: NAMESPACE });
      return { operacao: pedido.name, nome: pedido.get('userArq').content, dados: pedido.get('userDados')?.content };
    });
    this.chamadas.push(chamada);
    const falha = this.falhar(chamada);
    if (typeof falha === 'number') return resposta.writeHead(falha).end();
    if (falha === 'falha' || url.includes('?') || headers.soapaction !== `"${NAMESPACE}#${chamada.operacao}"`)
      return resposta.writeHead(500).end(envelope('<E:Fault><faultstring>Erro interno</faultstring></E:Fault>'));

    const entrou = headers.authorization === `Basic ${btoa('prefeitura:s3nh:a')}`;
    const documento = entrou ? this.executar(chamada) : relatorio(mensagem('0001', 'FALHA NA AUTENTICAÇÃO'));
    if (falha === 'cortar') return resposta.destroy();
    if (falha === 'lixo') return resposta.end('<html><body>Em manutenção');
    if (falha !== 'calar')
      resposta.end(Buffer.from(envelope(`<Resposta><return>${escapar(documento)}</return></Resposta>`), 'latin1'));
  }

  executar({ operacao, nome, dados }) {
    if (!dados)
      return (
        this.respostas.get(nome)?.toString() ?? relatorio(mensagem(operacao === 'Retorno' ? '0003' : '0005', 'NÃO HÁ'))
      );
    if (this.arquivos.has(nome)) return relatorio(mensagem('1001', 'ARQUIVO JA TRANSMITIDO'));
    if (this.recusas.arquivo) return relatorio(mensagem(...this.recusas.arquivo));
    this.arquivos.set(nome, dados);
    return comXml(Buffer.from(dados), (documento) =>
      relatorio(
        operacao === 'Remessa'
          ? documento
              .find('//hd')
              .map((header) => this.aceitarComarca(header.attr('h15').value, Number(header.attr('h08').value)))
          : documento.find('//numero_protocolo').map(({ content }) => this.aceitarPedido(content)),
      ),
    );
  }

  aceitarComarca(comarca, sequencial) {
    const emOrdem = sequencial === (this.sequenciais.get(comarca) ?? 0) + 1;
    const recusa = this.recusas[comarca] ?? (emOrdem ? undefined : ['2117', 'SEQUENCIAL JÁ ENVIADO']);
    if (!recusa) this.sequenciais.set(comarca, sequencial);
    return `<comarca codmun="${comarca}">${mensagem(...(recusa ?? ['0000', 'REGISTROS OK']))}</comarca>`;
  }

  aceitarPedido(protocolo) {
    const resposta = mensagem(...(this.recusas[protocolo] ?? ['0000', 'RECEBIDA']));
    return `<titulo><numero_protocolo>${Number(protocolo)}</numero_protocolo>${resposta}</titulo>`;
  }
}
