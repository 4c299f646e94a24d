import { brCode, Simulador } from './simulador.js';

const CINCO_DIAS = 5 * 86_400_000;
const problema = (status, title, razao) => [status, { status, title, violacoes: razao && [{ razao }] }];
const NAO_ENCONTRADO = problema(404, 'Não encontrado');
const STATUS = { aberta: 'ATIVA', paga: 'CONCLUIDA', retirada: 'REMOVIDA_PELO_USUARIO_RECEBEDOR' };

const cobranca = ({ id, estado, pix }) => ({ txid: id, status: STATUS[estado], pixCopiaECola: pix });
const recebido = ({ endToEndId, cobranca: { id }, valor, quando, devolucoes }) => ({
  ...{ endToEndId, txid: id, valor, horario: quando.toISOString(), devolucoes },
});

/** The Banco Central's API. Like some banks, it refuses a txid that it has, and a period of five days. */
export class BancoPix extends Simulador {
  tipo = 'PIX';

  achar(tipo, txid) {
    return this.cobrancas.get(txid)?.tipo === tipo ? this.cobrancas.get(txid) : undefined;
  }

  devolver(pagamento, valor, status = 'DEVOLVIDO') {
    pagamento.devolucoes.push({ id: `D${pagamento.devolucoes.length}`, valor, status });
  }

  rotas = {
    'PUT /(cobv?)/([A-Za-z0-9]{26,35})': ({ corpo }, tipo, id) => {
      const razao = this.cobrancas.has(id) ? 'O txid já está em uso.' : this.recusa;
      if (razao) return problema(400, 'Cobrança inválida.', razao);
      this.cobrancas.set(id, { id, tipo, corpo, valor: corpo.valor.original, estado: 'aberta', pix: brCode(id) });
      return [201, cobranca(this.cobrancas.get(id))];
    },
    'GET /(cobv?)/(\\w+)': (_, tipo, id) =>
      this.achar(tipo, id) ? [200, cobranca(this.achar(tipo, id))] : NAO_ENCONTRADO,
    'PATCH /(cobv?)/(\\w+)': ({ corpo }, tipo, id) => {
      const achada = this.achar(tipo, id);
      if (achada?.estado !== 'aberta' || corpo.status !== STATUS.retirada)
        return problema(400, 'Operação inválida.', 'A cobrança não está ATIVA.');
      return [200, cobranca(Object.assign(achada, { estado: 'retirada' }))];
    },
    'GET /pix/(\\w{32})': (_, id) => {
      const pagamento = this.pagamentos.find(({ endToEndId }) => endToEndId === id);
      return pagamento ? [200, recebido(pagamento)] : NAO_ENCONTRADO;
    },
    'GET /pix': ({ consulta }) => {
      const [inicio, fim] = [new Date(consulta.inicio), new Date(consulta.fim)];
      if (!(fim > inicio && fim - inicio < CINCO_DIAS)) return problema(400, 'Consulta inválida.', 'Período inválido.');
      const todos = this.pagamentos
        .filter(
          ({ quando, devolucoes }) =>
            quando >= inicio && quando <= fim && (!consulta.devolucaoPresente || devolucoes[0]),
        )
        .reverse();
      const de = Number(consulta['paginacao.paginaAtual']) * this.porPagina;
      const paginacao = { quantidadeDePaginas: Math.max(Math.ceil(todos.length / this.porPagina), 1) };
      return [200, { parametros: { paginacao }, pix: todos.slice(de, de + this.porPagina).map(recebido) }];
    },
    'PUT /webhook/(.+)': ({ corpo }, chave) => {
      this.cadastro = { chave: decodeURIComponent(chave), ...corpo };
      return [200, ''];
    },
  };
}
