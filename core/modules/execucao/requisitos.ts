// The checks that come before a suit, each with what it found and what to do about it. Pure.
import {
  formatarCpfCnpj,
  formatarData,
  formatarReais,
  lerCpfCnpj,
  type Centavos,
  type Data,
} from '../../kernel/index.js';
import { execucaoDeBaixoValor, pisoDaExecucao, type Regras } from '../../legislacao/index.js';

export const REQUISITOS = {
  titulo: 'Validade e saldo da CDA',
  sem_execucao: 'Outra execução',
  remessa: 'Resposta da procuradoria',
  exigibilidade: 'Exigibilidade (CTN, art. 151)',
  prescricao: 'Prescrição (CTN, art. 174)',
  documento: 'CPF ou CNPJ do devedor (Resolução CNJ 617/2025)',
  tentativa: 'Tentativa de acordo (STF, Tema 1184)',
  protesto: 'Protesto, ou por que não cabe (STF, Tema 1184)',
  piso: 'Valor mínimo do município',
  baixo_valor: 'Baixo valor (Resolução CNJ 547/2024)',
};

export interface Requisito {
  readonly codigo: keyof typeof REQUISITOS;
  readonly nome: string;
  readonly resultado: 'atendido' | 'alerta' | 'pendente';
  readonly detalhe: string;
}

export interface FatosDaCda {
  readonly canceladaEm: Data | null;
  readonly temSaldo: boolean;
  /** Why its debtor is no longer the right one. */
  readonly troca?: string;
  /** The number of another suit that has it. */
  readonly outraExecucao?: string;
  /** Why the procuradoria returned it, if that was its last answer. */
  readonly devolucao?: string;
  /** What holds one of its open debts. */
  readonly bloqueio?: string;
  /** Of the open debt that prescribes first; `null` while every clock stands still. */
  readonly ultimoDia: Data | null;
  readonly cpfCnpj: string | null;
  /** These two as the petition tells of them. */
  readonly tentativa?: string;
  readonly protesto?: string;
}

function exigir(
  codigo: Requisito['codigo'],
  falha: string | null | undefined | false,
  detalhe: string,
  seFalha: Requisito['resultado'] = 'pendente',
): Requisito {
  return {
    codigo,
    nome: REQUISITOS[codigo],
    ...(falha ? { resultado: seFalha, detalhe: falha } : { resultado: 'atendido', detalhe }),
  };
}

export function requisitosDaCda(fatos: FatosDaCda, dia: Data): Requisito[] {
  const { canceladaEm, outraExecucao, devolucao, bloqueio, ultimoDia, tentativa, protesto } = fatos;
  const documento = lerCpfCnpj(fatos.cpfCnpj ?? '');
  const semSaldo = !fatos.temSaldo && 'Os débitos da CDA foram pagos ou cancelados.';
  return [
    exigir(
      'titulo',
      canceladaEm ? `A CDA foi cancelada em ${formatarData(canceladaEm)}.` : semSaldo || fatos.troca,
      'Está em vigor, e tem saldo.',
    ),
    exigir('sem_execucao', outraExecucao && `A CDA já está na execução nº ${outraExecucao}.`, 'Não há.'),
    exigir(
      'remessa',
      devolucao && `A procuradoria devolveu a CDA: "${devolucao}". Corrija o que foi pedido e remeta-a de novo.`,
      'A CDA não foi devolvida.',
    ),
    exigir(
      'exigibilidade',
      bloqueio && `Um dos débitos está suspenso ou bloqueado (${bloqueio}). Espere que isso termine.`,
      'Nada suspende ou bloqueia a dívida.',
    ),
    exigir(
      'prescricao',
      ultimoDia &&
        ultimoDia < dia &&
        `O prazo de um dos débitos acabou em ${formatarData(ultimoDia)}. Peça a baixa do que prescreveu.`,
      ultimoDia ? `Pode ser cobrada até ${formatarData(ultimoDia)}.` : 'O prazo não está correndo.',
    ),
    exigir(
      'documento',
      !documento &&
        'A CDA não traz um CPF ou CNPJ válido do devedor. Complete o cadastro, estorne a inscrição e inscreva de novo.',
      formatarCpfCnpj(documento ?? ''),
    ),
    exigir(
      'tentativa',
      !tentativa && 'Não consta tentativa de acordo. Envie uma cobrança amigável, ou registre a que foi feita.',
      tentativa ?? '',
    ),
    exigir(
      'protesto',
      !protesto && 'A CDA não foi protestada. Leve-a a protesto, ou registre por que ele é inadequado.',
      protesto ?? '',
    ),
  ];
}

/** The town's floor bars a suit. The CNJ's figure only warns, and does so whatever the floor (STF Tema 1428). */
export function requisitosDoValor(regras: Regras, valor: Centavos, dia: Data): Requisito[] {
  const piso = regras.valor(pisoDaExecucao, dia).emCentavos();
  const baixo = regras.valor(execucaoDeBaixoValor, dia).emCentavos();
  const causa = `A causa vale ${formatarReais(valor)}`;
  return [
    exigir(
      'piso',
      valor < piso &&
        `${causa}, e o município só executa a partir de ${formatarReais(piso)}. Junte outras CDAs do devedor.`,
      piso > 0n ? `${causa}, e o mínimo é ${formatarReais(piso)}.` : 'O município não tem valor mínimo.',
    ),
    exigir(
      'baixo_valor',
      valor < baixo &&
        `${causa}, menos de ${formatarReais(baixo)}. Pode ser ajuizada, mas o juízo a extingue se ficar mais de um ano sem citação ou sem bens.`,
      `${causa}, e não é de baixo valor.`,
      'alerta',
    ),
  ];
}

/** What stands in the way, in one sentence for each thing. Empty if nothing does. */
export const pendenciasDe = (requisitos: readonly Requisito[]): string =>
  requisitos.flatMap(({ resultado, detalhe }) => (resultado === 'pendente' ? detalhe : [])).join(' ');
