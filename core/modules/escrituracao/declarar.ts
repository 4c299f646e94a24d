import { encontrado, entradaInvalida, garantido, Recusa } from '../../kernel/index.js';
import type { Act } from '../../platform/index.js';
import {
  canalDe,
  escriturar,
  exigirEmpresa,
  exigirEmVigor,
  lerJustificativa,
  teorDe,
  travarNota,
  type Nfse,
  type NovaNota,
} from '../nfse/index.js';
import { calcularDeclarado, semConfirmacao } from './calcular-declarado.js';
import { declaranteDe, retencaoAlegada, type DocumentoDeclaradoInput } from './declarado.js';
import { exigirPrazoDoDeclarante } from './prazo-do-declarante.js';
import { esperarOAdn, recusarRepetido } from './recusar-repetido.js';

interface SobreUmDeclarado {
  readonly empresaId: string;
  readonly nfseId: string;
}

const lancar = async (act: Act, nova: Omit<NovaNota, 'origem' | 'canal'>): Promise<Nfse> =>
  garantido((await escriturar(act, [{ ...nova, origem: 'declarada', canal: canalDe(act) }])).emitidas[0]);

export async function declararDocumento(
  act: Act,
  empresaId: string,
  documento: DocumentoDeclaradoInput,
): Promise<Nfse> {
  const calculado = await calcularDeclarado(act, await exigirEmpresa(act, empresaId), documento);
  await esperarOAdn(act);
  await recusarRepetido(act, calculado);
  return lancar(act, calculado);
}

async function travarDoDeclarante(act: Act, { empresaId, nfseId }: SobreUmDeclarado) {
  await esperarOAdn(act);
  const travada = await travarNota(act, nfseId);
  const declarante = travada && declaranteDe(travada);
  const dela = declarante?.empresaId === empresaId ? travada : undefined;
  const nota = exigirEmVigor(encontrado(dela, 'o documento, entre os que esta empresa declarou,', 'nfseId'));
  if (retencaoAlegada(act, nota)?.confirmada)
    throw new Recusa(
      'OPERACAO_RECUSADA',
      'Quem reteve o ISS já confirmou este documento. Peça-lhe que desfaça a confirmação.',
    );
  await exigirPrazoDoDeclarante(act, nota);
  return { nota, autor: garantido(declarante ?? undefined).papel };
}

/** A new entry takes the old one's place, and with it whatever was billed and paid. */
export async function corrigirDeclarado(
  act: Act,
  pedido: SobreUmDeclarado,
  documento: DocumentoDeclaradoInput,
): Promise<Nfse> {
  const { nota, autor } = await travarDoDeclarante(act, pedido);
  if (documento.papel !== autor)
    throw entradaInvalida(
      'papel',
      'Uma correção não troca o prestador pelo tomador. Exclua o documento e declare outro.',
    );
  const calculado = await calcularDeclarado(act, await exigirEmpresa(act, pedido.empresaId), documento);
  await recusarRepetido(act, calculado, nota);
  return lancar(act, { ...calculado, substitui: { nota, autor, motivo: 'erro_na_emissao' } });
}

export async function excluirDeclarado(act: Act, pedido: SobreUmDeclarado & { justificativa: string }): Promise<Nfse> {
  const declarado = await travarDoDeclarante(act, pedido);
  const justificativa = lerJustificativa(pedido.justificativa, true);
  const { canceladas } = await escriturar(
    act,
    [],
    [{ ...declarado, tipo: 'cancelamento', motivo: 'outro', justificativa }],
  );
  return garantido(canceladas[0]);
}

/** The party that a provider names as withholder takes the debt on itself, or gives it back. No figure changes. */
export async function confirmarRetencao(act: Act, pedido: SobreUmDeclarado & { reteve: boolean }): Promise<Nfse> {
  const { reteve } = pedido;
  const empresa = await exigirEmpresa(act, pedido.empresaId);
  await esperarOAdn(act);
  const nota = encontrado(await travarNota(act, pedido.nfseId), 'o documento', 'nfseId');
  const alegada = retencaoAlegada(act, nota);
  const dela = alegada && alegada.retentor.cpfCnpj === empresa.cpfCnpj ? alegada : undefined;
  const { papel, retentor, confirmada } = encontrado(
    dela,
    'o documento, entre os que atribuem uma retenção a esta empresa,',
    'nfseId',
  );
  exigirEmVigor(nota);
  if (confirmada === reteve)
    throw new Recusa(
      'CONFLITO',
      reteve ? 'A retenção já foi confirmada.' : 'A retenção não está confirmada.',
      'reteve',
    );
  if (!reteve) await exigirPrazoDoDeclarante(act, nota);

  const { prestador, dps, tributacao } = teorDe(nota);
  const { empresaId, numero, serie, emitidaEm, memoria } = nota;
  const teor = {
    prestador,
    dps: { ...dps, [papel]: { ...retentor, inscricaoMunicipal: empresa.inscricao } },
    tributacao: reteve
      ? { ...tributacao, recolhimento: 'retido' as const }
      : semConfirmacao(tributacao, act.tenant.codigoIbge),
  };
  const justificativa = reteve ? 'A retenção foi confirmada.' : 'A confirmação da retenção foi desfeita.';
  const substitui = { nota, autor: papel, motivo: 'outro' as const, justificativa };
  return lancar(act, { empresaId, numero, serie, emitidaEm, memoria, teor, substitui });
}
