import type { OcorrenciaLida, TipoDeOcorrencia } from '../../formats/cnab/index.js';
import { agrupar, garantido, indexar } from '../../kernel/index.js';
import { insertRows, newId, sql, takeTurn, type Act, type Ocorrencia } from '../../platform/index.js';
import type { Retorno } from '../arrecadacao/index.js';
import { aceitarCobrancas, confirmarBaixas, convenioPorId, rejeitarCobrancas, type Cobranca } from '../guias/index.js';
import { boletosCitados } from './boletos-citados.js';
import type { Efeito, OcorrenciaDeBoleto } from './ocorrencia.js';

interface Linha extends OcorrenciaLida {
  readonly boleto: Cobranca | undefined;
}

/** In the order of a boleto's life. None takes it back a step, so returns may come in any order. */
const OPERACOES = [
  { tipo: 'registro', efeito: 'aceito', operacao: aceitarCobrancas },
  { tipo: 'rejeicao', efeito: 'recusado', operacao: rejeitarCobrancas },
  { tipo: 'baixa', efeito: 'baixado', operacao: confirmarBaixas },
] as const;

const AVISOS: Partial<Record<Efeito, string>> = {
  recusado: 'Boletos que o banco recusou, e que não podem ser pagos até que se corrija a causa',
  a_conferir: 'Linhas que pedem uma conferência com o banco',
  desconhecido: 'Linhas sobre boletos que não foram emitidos aqui',
};

const emFrase = (motivos: readonly string[]) => motivos.join('; ').replace(/^./, (letra) => letra.toUpperCase());

const motivoDe = ({ descricao, motivos }: Linha) => `${[descricao, motivos.join('; ')].filter(Boolean).join(': ')}.`;

/** Gives the effect of each line that changed its boleto. Of two equal lines, the first did it. */
async function mudarBoletos(act: Act, linhas: readonly Linha[]): Promise<Map<Linha, Efeito>> {
  const porTipo = agrupar(
    linhas.filter(({ boleto }) => boleto),
    ({ tipo }): TipoDeOcorrencia => tipo,
  );
  const efeitos = new Map<Linha, Efeito>();
  for (const { tipo, efeito, operacao } of OPERACOES) {
    const linhaDe = indexar(porTipo.get(tipo)?.toReversed() ?? [], ({ boleto }) => garantido(boleto).id);
    const respostas = [...linhaDe].map(([id, linha]) => ({ id, motivo: motivoDe(linha) }));
    for (const id of await operacao(act, respostas)) efeitos.set(garantido(linhaDe.get(id)), efeito);
  }
  return efeitos;
}

function efeitoSemMudanca({ tipo, boleto, nossoNumero, pago, creditadoEm }: Linha): Efeito {
  if (tipo === 'estorno') return 'sem_pagamento';
  // Banks differ on the rarer codes, and this one looks like money.
  if (tipo !== 'tarifa' && pago > 0n && creditadoEm) return 'a_conferir';
  if (!boleto) return /[1-9]/.test(nossoNumero) ? 'desconhecido' : 'nenhum';
  // The boleto may still be payable at the bank, or no longer be as its guia says. Some banks have one code for any refusal.
  if (tipo === 'instrucao_recusada' || tipo === 'alteracao') return 'a_conferir';
  return tipo === 'rejeicao' && boleto.baixaPedida ? 'a_conferir' : 'nenhum';
}

function registroDe(linha: Linha, retornoId: string, efeito: Efeito): OcorrenciaDeBoleto {
  const { nsr, movimento, descricao, nossoNumero, valor, tarifa, ocorridoEm } = linha;
  return {
    ...{ id: newId(), retornoId, nsr, movimento, descricao, nossoNumero, valor, tarifa, ocorridoEm, efeito },
    linha: linha.linha,
    tipo: linha.tipo as OcorrenciaDeBoleto['tipo'],
    motivo: emFrase(linha.motivos) || null,
    valorInformado: linha.pago,
    cobrancaId: linha.boleto?.id ?? null,
    pagamentoId: null,
  };
}

/** Acts on a return's lines that are not payments, and keeps each with what it did. A second time, it does nothing. */
export async function aplicarOcorrencias(
  act: Act,
  retorno: Retorno,
  lidas: readonly OcorrenciaLida[],
): Promise<Ocorrencia[]> {
  await takeTurn(act, `ocorrências de boletos ${retorno.convenioId}`);
  if (await act.first(sql`select from ocorrencia_de_boleto where retorno_id = ${retorno.id} limit 1`)) return [];

  const boletos = await boletosCitados(
    act,
    garantido((await convenioPorId(act, [retorno.convenioId]))[0]),
    lidas.map(({ nossoNumero, valor }) => ({ nossoNumero, face: valor })),
  );
  const linhas = lidas.map((lida, indice) => ({ ...lida, boleto: boletos[indice] }));
  const efeitos = await mudarBoletos(act, linhas);
  const registros = linhas.map((linha) => registroDe(linha, retorno.id, efeitos.get(linha) ?? efeitoSemMudanca(linha)));
  await insertRows(act, 'ocorrencia_de_boleto', registros);

  return [...agrupar(registros, ({ efeito }) => efeito)].flatMap(([efeito, seus]): Ocorrencia[] => {
    const aviso = AVISOS[efeito];
    if (!aviso) return [];
    const mensagem = `${aviso}: ${seus.length}. O retorno mostra quais, em "Respostas sobre os boletos".`;
    return [{ tipo: 'AVISO', referencia: `NSA ${retorno.nsa}`, mensagem }];
  });
}
