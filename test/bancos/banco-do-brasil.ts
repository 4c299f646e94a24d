import { randomBytes } from 'node:crypto';
import { CONTAS_DE_EXEMPLO, montarBoleto } from '../../core/formats/boleto/index.js';
import { lerDinheiro } from '../../core/kernel/index.js';
import { brCode, emBrasilia, Simulador } from './simulador.js';

const MEIA_HORA = 30 * 60_000;
const ESTADOS = { aberta: 1, paga: 6, retirada: 7 };

const erro = (status, mensagem) => [
  status,
  { erros: [{ codigo: '4874915', versao: '1', mensagem, ocorrencia: 'A1' }] },
];
const paraIso = (data) => data.split('.').reverse().join('-');
const diaDe = (instante) => emBrasilia(instante).slice(0, 10);
const dataDoBb = (instante) => diaDe(instante).split('-').reverse().join('.');
/** As it was written, which must be a bare number. */
const quantiaEm = (texto, campo) => new RegExp(`"${campo}":(\\d+\\.\\d\\d)[,}]`).exec(texto)[1];

export class BbCobrancas extends Simulador {
  tipo = 'BB_COBRANCAS';
  conta = CONTAS_DE_EXEMPLO[0];
  semPix = false;
  baixasPrecoces = 0;

  avisar(...pagamentos) {
    return this.postar(
      '',
      pagamentos.map(({ cobranca, valor, cancelado }) => ({
        ...{ id: cobranca.id, numeroConvenio: Number(this.conta.convenio), valorPagoSacado: Number(valor) },
        codigoEstadoBaixaOperacional: cancelado ? 10 : 2,
      })),
    );
  }

  cancelar(pagamento) {
    pagamento.cancelado = true;
    Object.assign(pagamento.cobranca, { estado: 'aberta', pagamento: undefined });
  }

  com(id, rota) {
    return this.cobrancas.has(id) ? rota(this.cobrancas.get(id)) : erro(404, 'Boleto não localizado.');
  }

  rotas = {
    'POST /boletos': ({ corpo, texto }) => {
      const id = corpo.numeroTituloCliente;
      const recusa = this.cobrancas.has(id) ? 'Nosso Número já incluído anteriormente.' : this.recusa;
      if (recusa) return erro(400, recusa);
      const valor = quantiaEm(texto, 'valorOriginal');
      const titulo = { nossoNumero: id.slice(3), vencimento: paraIso(corpo.dataVencimento), valor: lerDinheiro(valor) };
      const [codigoBarras, pix] = [montarBoleto({ conta: this.conta, ...titulo }), this.semPix ? '' : brCode(id)];
      this.cobrancas.set(id, { id, corpo, valor, codigoBarras, pix, estado: 'aberta', registradaEm: this.relogio() });
      const qrCode = { emv: pix, url: pix ? 'pix.banco.example' : 'A chave Pix não foi cadastrada.', txId: '' };
      return [201, { numero: id, codigoBarraNumerico: codigoBarras, qrCode }];
    },
    'GET /boletos/(\\d{20})': (_, id) =>
      this.com(id, ({ estado, codigoBarras, pagamento }) => [
        200,
        {
          codigoEstadoTituloCobranca: ESTADOS[estado],
          textoCodigoBarrasTituloCobranca: codigoBarras,
          valorPagoSacado: `#${pagamento?.valor ?? 0}`,
          dataRecebimentoTitulo: pagamento ? dataDoBb(pagamento.quando) : '',
          dataCreditoLiquidacao: '',
          codigoCanalPagamento: pagamento ? 161 : 0,
        },
      ]),
    'GET /boletos/(\\d{20})/pix': (_, id) =>
      this.com(id, ({ pix }) => (pix ? [200, { 'qrCode.emv': pix }] : erro(400, 'Boleto sem Pix.'))),
    'POST /boletos/(\\d{20})/baixar': (_, id) =>
      this.com(id, (boleto) => {
        if (boleto.estado !== 'aberta') return erro(400, 'O boleto não está em aberto.');
        if (this.relogio() - boleto.registradaEm < MEIA_HORA) {
          this.baixasPrecoces++;
          return erro(400, 'Aguarde 30 minutos após o registro.');
        }
        boleto.estado = 'retirada';
        return [200, { dataBaixa: dataDoBb(this.relogio()) }];
      }),
    'GET /boletos': ({ consulta }) => {
      if (Number(consulta.contaBeneficiario) !== Number(this.conta.conta)) return [403, { message: 'Conta alheia.' }];
      const [inicio, fim] = [consulta.dataInicioMovimento, consulta.dataFimMovimento].map(paraIso);
      const todos = [...this.cobrancas.values()].filter(({ estado, pagamento }) =>
        pagamento ? diaDe(pagamento.quando) >= inicio && diaDe(pagamento.quando) <= fim : estado === 'retirada',
      );
      if (todos.length === 0) return [404, ''];
      const proximoIndice = Number(consulta.indice ?? 0) + this.porPagina;
      const boletos = todos.slice(proximoIndice - this.porPagina, proximoIndice).map(({ id, estado, valor }) => ({
        ...{ numeroBoletoBB: id, codigoEstadoTituloCobranca: ESTADOS[estado], valorOriginal: `#${valor}` },
      }));
      return [200, { indicadorContinuidade: proximoIndice < todos.length ? 'S' : 'N', proximoIndice, boletos }];
    },
  };
}

const qrCode = ({ id, pix, estado, pagamento }) => ({
  codigoConciliacaoSolicitante: id,
  qrCode: pix,
  estadoSolicitacao: { aberta: 'ATIVA', paga: 'CONCLUIDA', retirada: 'REMOVIDA_PELO_USUARIO_RECEBEDOR' }[estado],
  codigoIdentificadorPagamento: pagamento?.endToEndId ?? '',
  valorPagamento: `#${pagamento?.valor ?? 0}`,
  timestampPagamento: pagamento ? `${emBrasilia(pagamento.quando)}.000000` : '',
});

/** It makes a second charge for a guia if asked twice, so only looking first prevents one. */
export class BbPixArrecadacao extends Simulador {
  tipo = 'BB_PIX_ARRECADACAO';

  rotas = {
    'POST /arrecadacao-qrcodes': ({ corpo, texto }) => {
      const [id, codigoBarras] = [randomBytes(15).toString('hex'), corpo.codigoGuiaRecebimento];
      const valor = quantiaEm(texto, 'valorOriginalSolicitacao');
      if (BigInt(codigoBarras.slice(4, 15)) !== lerDinheiro(valor))
        return erro(400, 'Valor difere do código de barras.');
      if (this.recusa) return erro(400, this.recusa);
      this.cobrancas.set(id, { id, corpo, valor, codigoBarras, pix: brCode(id), estado: 'aberta' });
      return [201, qrCode(this.cobrancas.get(id))];
    },
    'GET /arrecadacao-qrcodes': ({ consulta }) => {
      const achada = this.cobrancaDe({ codigoBarras: consulta.codigoGuiaRecebimento });
      return achada ? [200, qrCode(achada)] : erro(404, 'Guia não localizada.');
    },
    'POST /arrecadacao-qrcodes/(\\w+)/baixar': (_, id) => {
      const achada = this.cobrancas.get(id);
      if (achada?.estado !== 'aberta') return erro(400, 'A solicitação não está ativa.');
      return [200, qrCode(Object.assign(achada, { estado: 'retirada' }))];
    },
  };
}
