import { lerMotivo, Recusa, type Data } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import { conferirEmpresa, exigirAteHoje, exigirDesdeAAbertura } from './conferir-empresa.js';
import type { Empresa } from './empresa.entity.js';
import { documentoDe, travarEmpresa } from './travar-empresa.js';

interface Pedido {
  empresaId: string;
  motivo?: string | null;
}

async function travarSe(act: Act, empresaId: string, situacoes: readonly Empresa['situacao'][]): Promise<Empresa> {
  const empresa = await travarEmpresa(act, empresaId);
  if (situacoes.includes(empresa.situacao)) return empresa;
  const mensagem = `A inscrição ${empresa.inscricao} está ${empresa.situacao}. Isto só vale para uma inscrição ${situacoes.join(' ou ')}.`;
  throw new Recusa('OPERACAO_RECUSADA', mensagem, 'empresaId');
}

export async function suspenderEmpresa(act: Act, { empresaId, motivo }: Pedido): Promise<Empresa> {
  const empresa = await travarSe(act, empresaId, ['ativa']);
  lerMotivo(motivo);
  return Object.assign(empresa, { situacao: 'suspensa' });
}

/** It also undoes a baixa. An authorisation to issue counts again. */
export async function reativarEmpresa(act: Act, { empresaId, motivo }: Pedido): Promise<Empresa> {
  const empresa = await travarSe(act, empresaId, ['suspensa', 'baixada']);
  lerMotivo(motivo);
  return Object.assign(empresa, { situacao: 'ativa', encerramento: null });
}

/** Notes and debts stay as they are, those after the last day included. */
export async function baixarEmpresa(act: Act, pedido: Pedido & { encerramento?: Data | null }): Promise<Empresa> {
  const empresa = await travarSe(act, pedido.empresaId, ['ativa', 'suspensa']);
  lerMotivo(pedido.motivo);
  const encerramento = pedido.encerramento ?? act.hoje;
  exigirDesdeAAbertura(empresa, 'encerramento', encerramento);
  exigirAteHoje(act, 'encerramento', encerramento);
  return Object.assign(empresa, { situacao: 'baixada', encerramento });
}

export async function autorizarNfse(
  act: Act,
  { empresaId, desde }: Pedido & { desde?: Data | null },
): Promise<Empresa> {
  const empresa = await travarSe(act, empresaId, ['ativa']);
  const autorizadaDesde = desde ?? empresa.autorizadaDesde ?? act.hoje;
  exigirDesdeAAbertura(empresa, 'desde', autorizadaDesde);
  exigirAteHoje(act, 'desde', autorizadaDesde);
  conferirEmpresa(act, await documentoDe(act, empresa), { ...empresa, autorizadaDesde });
  return Object.assign(empresa, { autorizadaDesde });
}

export async function desautorizarNfse(act: Act, { empresaId, motivo }: Pedido): Promise<Empresa> {
  const empresa = await travarEmpresa(act, empresaId);
  if (!empresa.autorizadaDesde)
    throw new Recusa('OPERACAO_RECUSADA', `A inscrição ${empresa.inscricao} já não pode emitir NFS-e.`, 'empresaId');
  lerMotivo(motivo);
  return Object.assign(empresa, { autorizadaDesde: null });
}
