import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { text } from 'node:stream/consumers';
import { certificate, LOOPBACK_NAME } from '../certificates.js';

export const CLIENTE = { cliente: 'prefeitura', segredo: 's3gr:edo', chaveDaAplicacao: 'chave-do-portal' };

const campo = (id, valor) => id + String(valor.length).padStart(2, '0') + valor;

/** The dynamic BR Code of a charge. */
export function brCode(txid) {
  const conta = campo('26', campo('00', 'br.gov.bcb.pix') + campo('25', `pix.banco.example/qr/${txid}`));
  const corpo = `000201010212${conta}5204000053039865802BR5909MUNICIPIO6008SANTAREM62070503***6304`;
  let crc = 0xffff;
  for (const byte of Buffer.from(corpo))
    for (let bit = 7; bit >= 0; bit--) crc = ((crc << 1) ^ (((crc >> 15) ^ (byte >> bit)) & 1 ? 0x1021 : 0)) & 0xffff;
  return corpo + crc.toString(16).toUpperCase().padStart(4, '0');
}

export const novoEndToEndId = () => `E${randomBytes(16).toString('hex').slice(1)}`;

/** `2025-01-15T12:00:00`, on the clocks of Brasília. */
export const emBrasilia = (instante) => new Date(instante.getTime() - 3 * 3_600_000).toISOString().slice(0, 19);

/**
 * A bank on loopback, behind TLS that demands a client certificate, and OAuth. Each API adds its `rotas`.
 *
 * `falhar` is asked about each call, and may answer: a status, given instead of acting; `'calar'` or `'cortar'`, to act and
 * then never answer or drop the connection; `'lixo'`, to act and answer with a page; or `'expirar'`, to void every token.
 */
export class Simulador {
  chamadas = [];
  tokens = new Set();
  tokensDados = 0;
  /** By the name that the bank knows them by. */
  cobrancas = new Map();
  /** Each `{ cobranca, valor, quando }`. */
  pagamentos = [];
  porPagina = 3;
  falhar = () => undefined;

  constructor(relogio) {
    this.relogio = relogio;
  }

  async abrir() {
    this.autoridade = await certificate('CN=Autoridade do Banco', { authority: true });
    const issuer = this.autoridade;
    const { cert, key } = await certificate('CN=Banco', { issuer, names: [LOOPBACK_NAME] });
    this.certificado = await certificate('CN=MUNICIPIO DE EXEMPLO', { issuer });
    this.servidor = createServer({ cert, key, ca: issuer.cert, requestCert: true }, (pedido, resposta) =>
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

  /** The input of `salvarApiBancaria`, less the convênio. */
  get acesso() {
    return {
      tipo: this.tipo,
      endereco: `${this.url}/api/v2/`,
      enderecoDoToken: `${this.url}/oauth/token`,
      ...CLIENTE,
      certificado: btoa(`${this.certificado.cert}\n${this.certificado.key}`),
      autoridade: this.autoridade.cert,
    };
  }

  /** The next calls whose `METHOD /path` fits go wrong, each in one of these ways. */
  falharEm(padrao, ...falhas) {
    this.falhar = ({ linha }) => (padrao.test(linha) ? falhas.shift() : undefined);
  }

  contar(padrao) {
    return this.chamadas.filter(({ linha }) => padrao.test(linha)).length;
  }

  cobrancaDe(guia) {
    return [...this.cobrancas.values()].find(({ pix, codigoBarras }) =>
      codigoBarras ? codigoBarras === guia.codigoBarras : pix === guia.pix,
    );
  }

  /** Somebody pays a charge in full. */
  pagar(cobranca, quando = this.relogio()) {
    const pagamento = { cobranca, valor: cobranca.valor, quando, endToEndId: novoEndToEndId(), devolucoes: [] };
    Object.assign(cobranca, { estado: 'paga', pagamento });
    this.pagamentos.push(pagamento);
    return pagamento;
  }

  /** Tells of payments as the Banco Central's API does. */
  avisar(...pagamentos) {
    const pix = pagamentos.map(({ cobranca, endToEndId, valor, quando, devolucoes }) => ({
      ...{ endToEndId, txid: cobranca.id, valor, horario: quando.toISOString() },
      ...(devolucoes.length > 0 && { devolucoes }),
    }));
    return this.postar('/pix', { pix });
  }

  async postar(caminho, corpo) {
    const body = typeof corpo === 'string' ? corpo : JSON.stringify(corpo);
    const resposta = await fetch(this.webhook + caminho, { method: 'POST', body });
    await resposta.text();
    return resposta.status;
  }

  darToken({ headers }, texto) {
    const certo = headers.authorization === `Basic ${btoa(`${CLIENTE.cliente}:${CLIENTE.segredo}`)}`;
    const pedido = new URLSearchParams(texto);
    if (!certo || pedido.get('grant_type') !== 'client_credentials')
      return [401, { error: 'invalid_client', error_description: 'Identificador ou credencial inválidos' }];
    const token = `token-${++this.tokensDados}`;
    this.tokens.add(token);
    this.escopos = pedido.get('scope').split(' ');
    return [201, { access_token: token, token_type: 'Bearer', expires_in: 600 }];
  }

  agir(chamada, { headers }) {
    const semChave = this.tipo !== 'PIX' && chamada.consulta['gw-dev-app-key'] !== CLIENTE.chaveDaAplicacao;
    if (semChave || !this.tokens.has(headers.authorization?.replace('Bearer ', '')))
      return [401, { statusCode: 401, error: 'Unauthorized', message: 'Bad Credentials' }];
    for (const [padrao, rota] of Object.entries(this.rotas)) {
      const partes = new RegExp(`^${padrao}$`).exec(chamada.linha);
      if (partes) return rota(chamada, ...partes.slice(1));
    }
    return [404, ''];
  }

  atender(pedido, texto, resposta) {
    // A value such as "#122.25" goes out as the bare number.
    const responder = ([status, corpo]) =>
      resposta
        .writeHead(status)
        .end(typeof corpo === 'string' ? corpo : JSON.stringify(corpo).replace(/"#([\d.E]+)"/g, '$1'));
    const { pathname, searchParams } = new URL(pedido.url, this.url);
    if (pathname === '/oauth/token') return responder(this.darToken(pedido, texto));
    const linha = `${pedido.method} ${pathname.replace('/api/v2', '')}`;
    const chamada = { linha, consulta: Object.fromEntries(searchParams), texto, corpo: texto && JSON.parse(texto) };
    this.chamadas.push(chamada);
    const falha = this.falhar(chamada);
    if (typeof falha === 'number') return responder([falha, { title: 'Serviço indisponível' }]);
    if (falha === 'expirar') this.tokens.clear();
    const feito = this.agir(chamada, pedido);
    if (falha === 'cortar') resposta.destroy();
    else if (falha !== 'calar') responder(falha === 'lixo' ? [200, '<html>Manutenção</html>'] : feito);
  }
}
