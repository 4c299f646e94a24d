import type { Data, Mes } from '../../kernel/index.js';

/** Money as the API writes it: `1234.56`. */
type Dinheiro = string;

interface DadosDoLancamento {
  lancamentoId: string;
  tributo: string;
  exercicio: number;
  origemId: string;
  total: Dinheiro;
}

interface DadosDaCobranca {
  cobrancaId: string;
  guiaId: string;
  tipo: string;
}

interface DadosDoParcelamento {
  parcelamentoId: string;
  tributos: readonly string[];
  total: Dinheiro;
}

interface DadosDaNota {
  nfseId: string;
  origem: string;
  empresaId: string | null;
  mes: Mes;
  valorServicos: Dinheiro;
  iss: Dinheiro;
}

interface DadosDaInscricao {
  inscricaoId: string;
  lancamentoId: string;
  tributo: string;
  valor: Dinheiro;
}

interface DadosDaCda {
  cdaId: string;
  numero: string;
  versao: number;
  tributo: string;
  valor: Dinheiro;
}

interface DadosDaComunicacao {
  comunicacaoId: string;
  /** The user or token that sent the message. */
  remetenteId: string | null;
}

interface DadosDoPagamento {
  pagamentoId: string;
  guiaId: string | null;
  /** Of the guia's debts. */
  tributos: readonly string[];
  pagoEm: Data;
  valor: Dinheiro;
  aplicado: Dinheiro;
  credito: Dinheiro;
  naoIdentificado: Dinheiro;
}

/**
 * The published events, in one place because they are a contract with partners and plugins. They hold ids and figures,
 * never personal data. A field may be added; any other change takes a new version.
 */
export interface DadosDosEventos {
  'lancamento.efetuado': DadosDoLancamento;
  'lancamento.cancelado': DadosDoLancamento;
  'guia.emitida': { guiaId: string; tributos: readonly string[]; valor: Dinheiro; vencimento: Data };
  'carne.emitido': { carneId: string; lancamentoId: string };
  'cobranca.aceita': DadosDaCobranca;
  'cobranca.rejeitada': DadosDaCobranca;
  'cobranca.retirada': DadosDaCobranca;
  'pagamento.recebido': DadosDoPagamento;
  'pagamento.reaplicado': DadosDoPagamento;
  'pagamento.estornado': DadosDoPagamento;
  'debito.ajustado': { debitoId: string; lancamentoId: string; tributo: string; origemId: string; saldo: Dinheiro };
  'aviso_de_cobranca.emitido': { avisoId: string; campanhaId: string; tipo: string; valor: Dinheiro; prazo: Data };
  'parcelamento.firmado': DadosDoParcelamento;
  'parcelamento.descumprido': DadosDoParcelamento;
  'parcelamento.quitado': DadosDoParcelamento;
  'parcelamento.rescindido': DadosDoParcelamento;
  'parcelamento.reaberto': DadosDoParcelamento;
  'estoque.fechado': { mes: Mes; saldo: Dinheiro };
  'divida.inscrita': DadosDaInscricao;
  'divida.estornada': DadosDaInscricao;
  'cda.emitida': DadosDaCda;
  'cda.substituida': DadosDaCda;
  'cda.cancelada': DadosDaCda;
  'protesto.atualizado': { protestoId: string; cdaId: string; situacao: string; valor: Dinheiro };
  'regua.passou': { passagemId: string; dia: Data; debitos: Readonly<Record<string, number>> };
  'certidao.emitida': { certidaoId: string; tipo: string };
  'execucao.preparada': { execucaoId: string; valorDaCausa: Dinheiro };
  'execucao.descartada': { execucaoId: string };
  'execucao.ajuizada': { execucaoId: string; valorDaCausa: Dinheiro; ajuizadaEm: Data };
  'execucao.movimentada': { execucaoId: string; andamentoId: string; tipo: string; dia: Data; anulado: boolean };
  'comunicacao.enviada': DadosDaComunicacao & { comunicadoId: string };
  'comunicacao.ciente': DadosDaComunicacao & { forma: string; dia: Data; prazoAte: Data | null };
  'comunicacao.respondida': DadosDaComunicacao & { respostaId: string; doContribuinte: boolean };
  'processo.aberto': { processoId: string; tipo: string };
  'processo.movimentado': { processoId: string; andamentoId: string; tipo: string };
  'processo.concluido': { processoId: string; resultado: string };
  'auto.lavrado': { autoId: string; processoId: string };
  'auto.cancelado': { autoId: string; processoId: string };
  'medida_urbana.emitida': { medidaId: string; processoId: string; especie: string };
  'medida_urbana.encerrada': { medidaId: string; processoId: string; especie: string; desfecho: string };
  'ordem_servico.emitida': { ordemId: string; processoId: string };
  'ordem_servico.iniciada': { ordemId: string; processoId: string; iniciadaEm: Data };
  'ordem_servico.encerrada': { ordemId: string; processoId: string; cancelada: boolean };
  'impugnacao.apresentada': { impugnacaoId: string; processoId: string; tempestiva: boolean; valor: Dinheiro };
  'impugnacao.julgada': { impugnacaoId: string; processoId: string; instancia: number; exonerado: Dinheiro };
  'impugnacao.encerrada': { impugnacaoId: string; processoId: string; resultado: string; mantido: Dinheiro };
  'produtividade.fechada': { mes: Mes };
  'nfse.emitida': DadosDaNota;
  'nfse.cancelada': DadosDaNota;
  'declaracao.encerrada': { empresaId: string; mes: Mes; retificacao: number; semMovimento: boolean; iss: Dinheiro };
  'declaracao.reaberta': { empresaId: string; mes: Mes };
}

export type TipoDeEvento = keyof DadosDosEventos;

interface EventKind {
  versao: number;
  permissao: string;
  /** Without this other permission, an actor hears only the events whose `remetenteId` is theirs. */
  dosOutros?: string;
  descricao: string;
}

const DO_DTE = { versao: 1, permissao: 'dte.ler', dosOutros: 'dte.todas' };

export const EVENTOS: Record<TipoDeEvento, EventKind> = {
  'lancamento.efetuado': { versao: 1, permissao: 'lancamentos.ler', descricao: 'Tributo lançado' },
  'lancamento.cancelado': { versao: 1, permissao: 'lancamentos.ler', descricao: 'Lançamento cancelado' },
  'guia.emitida': { versao: 1, permissao: 'guias.ler', descricao: 'Guia avulsa emitida' },
  'carne.emitido': { versao: 1, permissao: 'guias.ler', descricao: 'Carnê emitido' },
  'cobranca.aceita': { versao: 1, permissao: 'guias.ler', descricao: 'Cobrança registrada no banco' },
  'cobranca.rejeitada': { versao: 1, permissao: 'guias.ler', descricao: 'Cobrança recusada pelo banco' },
  'cobranca.retirada': { versao: 1, permissao: 'guias.ler', descricao: 'Cobrança registrada que foi retirada' },
  'pagamento.recebido': { versao: 1, permissao: 'pagamentos.ler', descricao: 'Pagamento recebido' },
  'pagamento.reaplicado': { versao: 1, permissao: 'pagamentos.ler', descricao: 'Pagamento que mudou de destino' },
  'pagamento.estornado': { versao: 1, permissao: 'pagamentos.ler', descricao: 'Pagamento estornado' },
  'debito.ajustado': {
    versao: 1,
    permissao: 'pagamentos.ler',
    descricao: 'Saldo mudado por compensação, remissão ou cancelamento',
  },
  'aviso_de_cobranca.emitido': { versao: 1, permissao: 'cobranca.ler', descricao: 'Carta ou notificação emitida' },
  'parcelamento.firmado': { versao: 1, permissao: 'parcelamentos.ler', descricao: 'Parcelamento firmado' },
  'parcelamento.descumprido': { versao: 1, permissao: 'parcelamentos.ler', descricao: 'Aviso de rescisão emitido' },
  'parcelamento.quitado': { versao: 1, permissao: 'parcelamentos.ler', descricao: 'Parcelamento quitado' },
  'parcelamento.rescindido': { versao: 1, permissao: 'parcelamentos.ler', descricao: 'Parcelamento rescindido' },
  'parcelamento.reaberto': { versao: 1, permissao: 'parcelamentos.ler', descricao: 'Parcelamento que voltou a valer' },
  'estoque.fechado': { versao: 1, permissao: 'estoque.ler', descricao: 'Mês da dívida ativa fechado' },
  'divida.inscrita': { versao: 1, permissao: 'divida_ativa.ler', descricao: 'Lançamento inscrito em dívida ativa' },
  'divida.estornada': { versao: 1, permissao: 'divida_ativa.ler', descricao: 'Inscrição em dívida ativa estornada' },
  'cda.emitida': { versao: 1, permissao: 'divida_ativa.ler', descricao: 'CDA emitida' },
  'cda.substituida': { versao: 1, permissao: 'divida_ativa.ler', descricao: 'CDA substituída' },
  'cda.cancelada': { versao: 1, permissao: 'divida_ativa.ler', descricao: 'CDA cancelada' },
  'protesto.atualizado': {
    versao: 1,
    permissao: 'protestos.ler',
    descricao: 'Título a protesto que mudou de situação',
  },
  'regua.passou': { versao: 1, permissao: 'regua.ler', descricao: 'Passagem da régua de cobrança concluída' },
  'certidao.emitida': { versao: 1, permissao: 'certidoes.ler', descricao: 'Certidão emitida' },
  'execucao.preparada': { versao: 1, permissao: 'execucoes.ler', descricao: 'Execução fiscal preparada' },
  'execucao.descartada': { versao: 1, permissao: 'execucoes.ler', descricao: 'Execução descartada sem ajuizar' },
  'execucao.ajuizada': { versao: 1, permissao: 'execucoes.ler', descricao: 'Execução fiscal ajuizada' },
  'execucao.movimentada': { versao: 1, permissao: 'execucoes.ler', descricao: 'Andamento registrado ou anulado' },
  'comunicacao.enviada': { ...DO_DTE, descricao: 'Mensagem posta no DT-e' },
  'comunicacao.ciente': { ...DO_DTE, descricao: 'Ciência de uma mensagem' },
  'comunicacao.respondida': { ...DO_DTE, descricao: 'Resposta a uma mensagem' },
  'processo.aberto': { versao: 1, permissao: 'processos.todos', descricao: 'Processo aberto' },
  'processo.movimentado': { versao: 1, permissao: 'processos.todos', descricao: 'Andamento em um processo' },
  'processo.concluido': { versao: 1, permissao: 'processos.todos', descricao: 'Processo concluído' },
  'auto.lavrado': { versao: 1, permissao: 'processos.todos', descricao: 'Auto de infração lavrado' },
  'auto.cancelado': { versao: 1, permissao: 'processos.todos', descricao: 'Auto de infração cancelado' },
  'medida_urbana.emitida': { versao: 1, permissao: 'processos.todos', descricao: 'Notificação, interdição ou embargo' },
  'medida_urbana.encerrada': { versao: 1, permissao: 'processos.todos', descricao: 'Fim de uma medida urbana' },
  'ordem_servico.emitida': { versao: 1, permissao: 'processos.todos', descricao: 'Ordem de serviço emitida' },
  'ordem_servico.iniciada': { versao: 1, permissao: 'processos.todos', descricao: 'Ciência do início de fiscalização' },
  'ordem_servico.encerrada': { versao: 1, permissao: 'processos.todos', descricao: 'Fim de uma fiscalização' },
  'impugnacao.apresentada': { versao: 1, permissao: 'processos.todos', descricao: 'Impugnação apresentada' },
  'impugnacao.julgada': { versao: 1, permissao: 'processos.todos', descricao: 'Impugnação ou recurso julgado' },
  'impugnacao.encerrada': { versao: 1, permissao: 'processos.todos', descricao: 'Impugnação encerrada' },
  'produtividade.fechada': { versao: 1, permissao: 'produtividade.gerir', descricao: 'Pontos de um mês fechados' },
  'nfse.emitida': { versao: 1, permissao: 'nfse.ler', descricao: 'Nota fiscal emitida ou escriturada' },
  'nfse.cancelada': { versao: 1, permissao: 'nfse.ler', descricao: 'Nota fiscal cancelada ou substituída' },
  'declaracao.encerrada': { versao: 1, permissao: 'declaracoes.ler', descricao: 'Mês do ISS encerrado ou retificado' },
  'declaracao.reaberta': { versao: 1, permissao: 'declaracoes.ler', descricao: 'Mês do ISS reaberto' },
};

export interface EventoPublicado<Tipo extends TipoDeEvento = TipoDeEvento> {
  id: string;
  /** Its place in the town's sequence, which has no gaps. */
  numero: bigint;
  tipo: Tipo;
  versao: number;
  ocorridoEm: Date;
  dados: DadosDosEventos[Tipo];
}
