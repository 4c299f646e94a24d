import {
  entradaInvalida,
  formatarCpfCnpj,
  formatarData,
  formatarReais,
  lerCpfCnpj,
  lerTexto,
  lerTextoOpcional,
  somarMeses,
  type Centavos,
  type Data,
} from '../../../kernel/index.js';
import type { Act } from '../../../platform/index.js';
import type { TipoDeAjuste } from '../../ajustes/index.js';
import { totalDe } from '../../debitos/index.js';
import {
  comAsFontes,
  desfazerUsos,
  retirar,
  titularDe,
  travarCreditos,
  travarUsos,
  usarCreditos,
  type DeQuem,
} from './creditos.js';
import { seHouver } from './frases.js';

export const RESTITUIR_CREDITOS = 'creditos.restituir';
/** CTN, art. 168. */
export const MESES_PARA_PEDIR = 60;

export const FORMAS = { pix: 'Pix', transferencia: 'Transferência bancária', cheque: 'Cheque', dinheiro: 'Dinheiro' };

export interface PedidoDeRestituicao extends DeQuem {
  valor: Centavos;
  favorecido: string;
  cpfCnpj: string;
  forma: keyof typeof FORMAS;
  dadosDoPagamento?: string | null;
  devolvidoEm?: Data | null;
  requeridaEm?: Data | null;
  decisaoDefinitivaEm?: Data | null;
}

function paraQuem({ favorecido, cpfCnpj, forma, dadosDoPagamento }: PedidoDeRestituicao): string {
  const nome = lerTexto('favorecido', 'Favorecido', favorecido);
  const documento = lerCpfCnpj(cpfCnpj);
  if (!documento) throw entradaInvalida('cpfCnpj', `"${cpfCnpj}" não é um CPF ou CNPJ válido.`);
  const dados = lerTextoOpcional('dadosDoPagamento', dadosDoPagamento);
  return `Favorecido: ${nome}, ${formatarCpfCnpj(documento)}. Forma: ${FORMAS[forma]}${dados ? ` (${dados})` : ''}.`;
}

async function planejar(act: Act, pedido: PedidoDeRestituicao, pedidoEm: Data) {
  const { valor, decisaoDefinitivaEm, devolvidoEm } = pedido;
  const titular = await titularDe(act, pedido);
  const { fontes, disponivel } = await travarCreditos(act, titular);
  if (valor <= 0n) throw entradaInvalida('valor', 'O valor a restituir deve ser maior que zero.');
  if (valor > disponivel)
    throw entradaInvalida('valor', `Só restam ${formatarReais(disponivel)} ${titular.descricao}.`);
  for (const campo of ['devolvidoEm', 'requeridaEm', 'decisaoDefinitivaEm'] as const)
    if ((pedido[campo] ?? act.hoje) > act.hoje) throw entradaInvalida(campo, 'A data não pode estar no futuro.');

  const requeridaEm = pedido.requeridaEm ?? pedidoEm;
  const noPrazo = (desde?: Data | null) => Boolean(desde && requeridaEm <= somarMeses(desde, MESES_PARA_PEDIR));
  const partes = retirar(
    fontes.filter(({ pagoEm }) => noPrazo(pagoEm) || noPrazo(decisaoDefinitivaEm)),
    valor,
  );
  if (totalDe(partes) < valor) {
    const dentro = `Em ${formatarData(requeridaEm)}, só ${formatarReais(totalDe(partes))} estavam no prazo de cinco anos (CTN, art. 168).`;
    throw entradaInvalida(
      'requeridaEm',
      `${dentro} Informe o dia do requerimento, ou o da decisão que desfez a cobrança.`,
    );
  }
  const posterior = partes.find(({ pagoEm }) => devolvidoEm && pagoEm > devolvidoEm);
  if (posterior)
    throw entradaInvalida('devolvidoEm', `Esse dinheiro só foi pago em ${formatarData(posterior.pagoEm)}.`);
  return { titular, disponivel, requeridaEm, partes };
}

export const restituicao: TipoDeAjuste<PedidoDeRestituicao, null> = {
  codigo: 'restituicao',
  nome: 'Restituição',
  permissao: RESTITUIR_CREDITOS,

  async avaliar(act, pedido, pedidoEm) {
    const { valor, devolvidoEm, decisaoDefinitivaEm } = pedido;
    const { titular, disponivel, requeridaEm, partes } = await planejar(act, pedido, pedidoEm);
    const quando = devolvidoEm ? ` em ${formatarData(devolvidoEm)}` : '';
    const decisao = decisaoDefinitivaEm ? `, após decisão definitiva de ${formatarData(decisaoDefinitivaEm)}` : '';
    const efeito = [
      `${formatarReais(valor)} ${titular.descricao} são devolvidos${quando}, sem correção nem juros.`,
      paraQuem(pedido),
      `Requerida em ${formatarData(requeridaEm)}${decisao}.`,
      ...seHouver(disponivel - valor, 'não são devolvidos, e continuam à disposição'),
    ];
    return { valor, efeito, alvos: comAsFontes(titular, partes) };
  },

  async aplicar(act, pedido, { id, pedidoEm }) {
    const { partes } = await planejar(act, pedido, pedidoEm);
    await usarCreditos(act, partes, { tipo: 'restituicao', dia: pedido.devolvidoEm ?? act.hoje, ajusteId: id });
    return null;
  },

  desfazer: {
    async avaliar(act, { ajuste }) {
      await travarUsos(act, ajuste);
      return [
        `${formatarReais(ajuste.valor)} voltam ao município. Desfaça só se o dinheiro não saiu, ou se foi reposto.`,
      ];
    },
    aplicar: (act, { ajuste }) => desfazerUsos(act, ajuste),
  },
};
