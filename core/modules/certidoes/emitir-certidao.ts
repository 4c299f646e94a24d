import {
  anoDe,
  encontrado,
  exigirSomenteUm,
  garantido,
  idsDe,
  lerTextoOpcional,
  somarDias,
  type Data,
} from '../../kernel/index.js';
import { validadeDaCertidao } from '../../legislacao/index.js';
import {
  emit,
  insertRows,
  loadAll,
  newCheckCode,
  newId,
  sql,
  takeNumbers,
  type Act,
  type Sql,
} from '../../platform/index.js';
import {
  contribuintePorId,
  contribuintesPorDocumento,
  lerDocumento,
  linhasDoEndereco,
} from '../contribuintes/index.js';
import {
  andamentoDaCobranca,
  atualizar,
  bloqueiosPorDebito,
  debitosEmAberto,
  descreverDebito,
  faseDe,
  impedimento,
  lancamentosDoContribuinte,
  origemPorId,
  type Bloqueio,
} from '../debitos/index.js';
import { imovelPorId, localDoImovel } from '../imoveis/index.js';
import { regrasDe } from '../parametros/index.js';
import type { Certidao, Pendencia, TipoDeCertidao } from './certidao.js';

export interface PedidoDeCertidao {
  contribuinteId?: string | null;
  cpfCnpj?: string | null;
  imovelId?: string | null;
  finalidade?: string | null;
}

/** `debitos` is the condition on a debt `d` that makes it the subject's. */
type Alvo = Pick<Certidao, 'sujeito' | 'contribuinteId' | 'imovelId'> & { debitos: Sql };

async function oImovel(act: Act, imovelId: string): Promise<Alvo> {
  const imovel = encontrado((await imovelPorId(act, [imovelId]))[0], 'o imóvel', 'imovelId');
  const sujeito = { tipo: 'imovel', inscricao: imovel.inscricao, endereco: localDoImovel(imovel) } as const;
  return { sujeito, contribuinteId: null, imovelId, debitos: sql`d.origem_id = ${imovelId}` };
}

/** A CPF or CNPJ that the town has never heard of owes it nothing, and may have that certified. */
async function aPessoa(act: Act, { contribuinteId, cpfCnpj }: PedidoDeCertidao): Promise<Alvo> {
  const documento = contribuinteId ? null : lerDocumento(cpfCnpj);
  const pessoa = documento
    ? (await contribuintesPorDocumento(act, [documento]))[0]
    : encontrado((await contribuintePorId(act, [garantido(contribuinteId)]))[0], 'o contribuinte', 'contribuinteId');
  const domicilio = pessoa?.enderecos.find(({ tipo }) => tipo === 'domicilio');
  const endereco = domicilio ? linhasDoEndereco(domicilio).join(' - ') : null;
  return {
    sujeito: { tipo: 'contribuinte', nome: pessoa?.nome ?? null, cpfCnpj: pessoa?.cpfCnpj ?? documento, endereco },
    contribuinteId: pessoa?.id ?? null,
    imovelId: null,
    debitos: pessoa ? sql`d.lancamento_id = any(${lancamentosDoContribuinte(pessoa.id)})` : sql`false`,
  };
}

/** CTN, art. 206. No phase changes it: an inscribed, protested or sued debt is simply overdue. */
function situacaoDe(emAtraso: boolean, bloqueios: readonly Bloqueio[], hoje: Data): Pendencia['situacao'] {
  if (impedimento(bloqueios, 'cobranca', hoje)) return 'Suspenso';
  if (!emAtraso) return 'A vencer';
  return impedimento(bloqueios, 'certidao_positiva', hoje) ? 'Garantido' : 'Vencido';
}

async function pendenciasDe(act: Act, alvo: Alvo): Promise<Pendencia[]> {
  const regras = await regrasDe(act);
  const abertos = await debitosEmAberto(act, alvo.debitos);
  const debitos = abertos.map(({ debito }) => debito);
  const bloqueiosDe = await loadAll(act, bloqueiosPorDebito, idsDe(debitos));
  const origemDe = await loadAll(
    act,
    origemPorId,
    debitos.map(({ origemId }) => origemId),
  );
  return abertos.map(({ debito, saldo }): Pendencia => {
    const { total, emAtraso } = atualizar(regras, debito, saldo, act.hoje).encargos;
    return {
      descricao:
        descreverDebito(regras, debito) + (alvo.imovelId ? '' : ` (${origemDe(debito.origemId).referencia.valor})`),
      vencimento: debito.vencimento,
      situacao: situacaoDe(emAtraso, bloqueiosDe(debito.id), act.hoje),
      andamento: andamentoDaCobranca(faseDe(debito), bloqueiosDe(debito.id), act.hoje),
      valor: String(total),
    };
  });
}

function tipoDe(pendencias: readonly Pendencia[]): TipoDeCertidao {
  if (pendencias.length === 0) return 'NEGATIVA';
  return pendencias.some(({ situacao }) => situacao === 'Vencido') ? 'POSITIVA' : 'POSITIVA_COM_EFEITO_DE_NEGATIVA';
}

export const sequenciaDoAno = (ano: number | ''): string => `certidao:${ano}`;

/** What a certidão would say, before it has a number. */
export type Teor = Omit<Certidao, 'id' | 'ano' | 'sequencial' | 'codigo' | 'emitidaEm' | 'atoId'>;

/** Nobody chooses the outcome: the balances and holds do. */
export async function apurarCertidao(act: Act, pedido: PedidoDeCertidao): Promise<Teor> {
  const { contribuinteId, cpfCnpj, imovelId } = pedido;
  exigirSomenteUm({ contribuinteId, cpfCnpj, imovelId });
  const finalidade = lerTextoOpcional('finalidade', pedido.finalidade, 120);
  const alvo = imovelId ? await oImovel(act, imovelId) : await aPessoa(act, pedido);
  const pendencias = await pendenciasDe(act, alvo);
  const regras = await regrasDe(act);

  const { debitos, ...sujeito } = alvo;
  return {
    tipo: tipoDe(pendencias),
    pendencias,
    finalidade,
    resumida: false,
    validaAte: somarDias(act.hoje, regras.valor(validadeDaCertidao, act.hoje)),
    exemplo: regras.temExemploEm(act.hoje),
    ...sujeito,
  };
}

export async function gravarCertidao(act: Act, teor: Teor): Promise<Certidao> {
  const ano = anoDe(act.hoje);
  const certidao: Certidao = {
    id: newId(),
    ano,
    sequencial: await takeNumbers(act, sequenciaDoAno(ano)),
    codigo: newCheckCode(),
    emitidaEm: act.agora,
    atoId: act.atoId,
    ...teor,
  };
  await insertRows(act, 'certidao', [certidao]);
  await emit(act, 'certidao.emitida', [{ certidaoId: certidao.id, tipo: certidao.tipo }]);
  return certidao;
}

/** Gives the certidão's id. */
export async function emitirCertidao(act: Act, pedido: PedidoDeCertidao): Promise<string> {
  return (await gravarCertidao(act, await apurarCertidao(act, pedido))).id;
}
