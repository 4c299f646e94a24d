// CTN 165 to 168. The ajuste itself holds a claim to its five years.
import {
  dataNoFuso,
  entradaInvalida,
  formatarData,
  garantido,
  lerDinheiro,
  Recusa,
  type Data,
} from '../../../kernel/index.js';
import { ISS, type PerguntaDeclarada } from '../../../legislacao/index.js';
import { sql } from '../../../platform/index.js';
import { FORMAS_DE_RESTITUICAO, restituicao } from '../../arrecadacao/index.js';
import { contribuintePorId } from '../../contribuintes/index.js';
import { COMO_NO_PEDIDO, efeitoPorAjuste, escolhida, interessadoDe } from './por-ajuste.js';

export const FORMA = {
  nome: 'forma',
  rotulo: 'Forma da devolução',
  tipo: 'opcao',
  opcoes: Object.values(FORMAS_DE_RESTITUICAO),
} satisfies PerguntaDeclarada;

export const DADOS_DO_PAGAMENTO = {
  nome: 'dados_do_pagamento',
  rotulo: 'Chave Pix, ou banco, agência e conta',
  tipo: 'texto',
} satisfies PerguntaDeclarada;

export const efeitoRestituicao = efeitoPorAjuste({
  tipo: restituicao,
  descricao: 'Devolve ao interessado um crédito que ele tem com o município (CTN, art. 165).',
  objeto: null,
  perguntas: [
    { nome: 'valor', rotulo: 'Valor a restituir', tipo: 'dinheiro', obrigatoria: true },
    { ...FORMA, ajuda: COMO_NO_PEDIDO },
    { ...DADOS_DO_PAGAMENTO, ajuda: COMO_NO_PEDIDO },
    {
      nome: 'encargo_provado',
      rotulo: 'Provou que arcou com o imposto, ou tem a autorização do cliente',
      tipo: 'sim_ou_nao',
      ajuda: 'Só para o ISS (CTN, art. 166).',
    },
    {
      nome: 'requerida_em',
      rotulo: 'Dia do requerimento',
      tipo: 'data',
      ajuda: 'Só se foi entregue antes da abertura do processo.',
    },
    {
      nome: 'decisao_definitiva_em',
      rotulo: 'Dia da decisão que desfez a cobrança',
      tipo: 'data',
      ajuda: 'Se houve uma, os cinco anos contam dela (CTN, art. 168).',
    },
  ],

  async pedido(act, processo, respostas) {
    const { id, nome, cpfCnpj } = garantido((await contribuintePorId(act, [interessadoDe(processo)]))[0]);
    if (!cpfCnpj) throw new Recusa('OPERACAO_RECUSADA', `Cadastre o CPF ou CNPJ de ${nome} antes de restituir.`);
    const abertura = dataNoFuso(processo.abertoEm, act.tenant.fuso);
    const requeridaEm = (respostas.requerida_em as Data | undefined) ?? abertura;
    if (requeridaEm > abertura)
      throw entradaInvalida('requeridaEm', `O processo foi aberto antes disso, em ${formatarData(abertura)}.`);
    return {
      ...{ contribuinteId: id, favorecido: nome, cpfCnpj, requeridaEm },
      valor: garantido(lerDinheiro(garantido(respostas.valor))),
      forma: escolhida(respostas, FORMA, FORMAS_DE_RESTITUICAO),
      dadosDoPagamento: respostas.dados_do_pagamento ?? null,
      decisaoDefinitivaEm: (respostas.decisao_definitiva_em as Data | undefined) ?? null,
    };
  },

  async conferir(act, ajuste, respostas) {
    if (respostas.encargo_provado === 'true') return;
    const deIss = await act.count(sql`
      alvo_do_ajuste a join pagamento p on p.id = a.alvo_id join item_da_guia i on i.guia_id = p.guia_id
      join debito d on d.id = i.debito_id where a.ajuste_id = ${ajuste.id} and d.tributo = ${ISS}`);
    if (deIss === 0) return;
    throw entradaInvalida(
      'encargoProvado',
      'Este crédito vem de um pagamento de ISS. Ele só é devolvido a quem prova que arcou com o imposto, ou tem a autorização de quem arcou (CTN, art. 166).',
    );
  },
});
