import { once } from 'node:events';
import { createServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { gunzipSync, gzipSync } from 'node:zlib';
import { certificate, LOOPBACK_NAME } from '../certificates.js';
import { raizDeTeste } from '../signatarios.js';
import { AGENTE } from './notas.js';
import { Repositorio } from './repositorio.js';

const abrir = (base64) => gunzipSync(Buffer.from(base64, 'base64')).toString();
const mensagem = (Codigo) => ({ Codigo, Descricao: `Regra ${Codigo} violada.`, Complemento: null });

/**
 * The ADN on loopback, behind TLS that demands a client certificate from the test root.
 *
 * `falhar` is asked about each call, and may answer: a status, given instead of acting; `'calar'` or `'cortar'`, to act and
 * then never answer or drop the connection; `'lixo'`, to act and answer with a page; or `'metade'`, to act and leave half
 * of the documents out of the answer, and turn the rest around.
 */
export class Adn extends Repositorio {
  chamadas = [];
  /** What it hands out, by `tipoNSU`. */
  sequencias = { DISTRIBUICAO: [], GERAL: [], MEI: [], RECEPCAO: [] };
  /** Each record that the CNC took. */
  cadastro = [];
  porPagina = 50;
  falhar = () => undefined;

  async abrir() {
    this.autoridade = await certificate('CN=Autoridade do ADN', { authority: true });
    const { cert, key } = await certificate('CN=ADN', { issuer: this.autoridade, names: [LOOPBACK_NAME] });
    this.servidor = createServer({ cert, key, ca: (await raizDeTeste()).cert, requestCert: true }, (pedido, resposta) =>
      text(pedido).then(
        (texto) => this.atender(pedido, texto, resposta),
        () => resposta.destroy(),
      ),
    );
    await once(this.servidor.listen(0, '127.0.0.1'), 'listening');
    this.url = `https://127.0.0.1:${this.servidor.address().port}`;
    return this;
  }

  fechar() {
    this.servidor.close().closeAllConnections();
  }

  /** The input of `salvarLigacaoComOAdn`. */
  get acesso() {
    return {
      ...{ ativa: true, ambiente: 'PRODUCAO', compartilharDesde: '2024-01', escriturarDesde: '2024-01' },
      ...{ enderecoDaRecepcao: `${this.url}/adn/`, enderecoDaDistribuicao: `${this.url}/municipios` },
      ...{ enderecoDoCnc: `${this.url}/cnc`, autoridade: this.autoridade.cert, cpfDoAgente: AGENTE },
    };
  }

  /** The next calls whose `METHOD /path` fits go wrong, each in one of these ways. */
  falharEm(padrao, ...falhas) {
    this.falhar = ({ linha }) => (padrao.test(linha) ? falhas.shift() : undefined);
  }

  contar(padrao) {
    return this.chamadas.filter(({ linha }) => padrao.test(linha)).length;
  }

  /** Gives each the next NSU of a sequence. An object goes out as it is, in place of the XML. */
  distribuir(documentos, tipo = 'DISTRIBUICAO') {
    const sequencia = this.sequencias[tipo];
    for (const documento of documentos) {
      const item = typeof documento === 'string' ? { ArquivoXml: gzipSync(documento).toString('base64') } : documento;
      sequencia.push({ NSU: sequencia.length + 1, ...item });
    }
  }

  recepcionar(texto) {
    const lote = JSON.parse(texto).LoteXmlGZipB64;
    if (lote.length > 50 || texto.length > 1_000_000) return [400, { title: 'E1219', detail: 'Lote grande demais.' }];
    const Lote = lote.map(abrir).map((xml) => {
      const { chave, erros } = this.receber(xml);
      if (erros.length > 0) return { ChaveAcesso: chave, NsuRecepcao: null, Erros: erros.map(mensagem) };
      this.distribuir([xml], 'RECEPCAO');
      return { ChaveAcesso: chave, NsuRecepcao: String(this.sequencias.RECEPCAO.length), Erros: null };
    });
    return [201, { Lote }];
  }

  /** From the NSU asked, inclusive. One that is `atrasado` is missing from the first page that should have it. */
  entregar(nsu, tipo) {
    const pagina = this.sequencias[tipo].filter(({ NSU }) => NSU >= nsu).slice(0, this.porPagina);
    const LoteDFe = pagina.filter(({ atrasado }) => !atrasado);
    for (const item of pagina) delete item.atrasado;
    if (LoteDFe.length === 0) return [404, { StatusProcessamento: 'NENHUM_DOCUMENTO_LOCALIZADO', LoteDFe }];
    return [200, { StatusProcessamento: 'DOCUMENTOS_LOCALIZADOS', LoteDFe: [...LoteDFe, LoteDFe[0]].reverse() }];
  }

  cadastrar(texto) {
    const xml = abrir(JSON.parse(texto));
    if (xml.includes('<CEP>00000000'))
      return [400, { StatusProcessamento: 'PROCESSADO_COM_ERROS', Erros: [mensagem('E9999')] }];
    return [200, { StatusProcessamento: 'PROCESSADO_COM_SUCESSO', ChaveMovimentacao: String(this.cadastro.push(xml)) }];
  }

  agir({ linha, texto }) {
    if (linha === 'POST /adn/DFe') return this.recepcionar(texto);
    if (linha === 'POST /cnc/CNC') return this.cadastrar(texto);
    const [, nsu, tipo] = /^GET \/municipios\/DFe\/(\d+)\?tipoNSU=(\w+)&lote=true$/.exec(linha) ?? [];
    return tipo ? this.entregar(Number(nsu), tipo) : [404, {}];
  }

  atender(pedido, texto, resposta) {
    const responder = (status, corpo) => resposta.writeHead(status).end(JSON.stringify(corpo));
    const chamada = { linha: `${pedido.method} ${pedido.url}`, texto };
    this.chamadas.push(chamada);
    const falha = this.falhar(chamada);
    if (typeof falha === 'number') return responder(falha, { title: 'Serviço indisponível' });
    const [status, corpo] = this.agir(chamada);
    if (falha === 'metade' && corpo.Lote) corpo.Lote = corpo.Lote.slice(Math.floor(corpo.Lote.length / 2)).reverse();
    if (falha === 'cortar') resposta.destroy();
    else if (falha === 'lixo') resposta.writeHead(200).end('<html>Manutenção</html>');
    else if (falha !== 'calar') responder(status, corpo);
  }
}
