import type { NotaNacional } from '../../formats/nfse-nacional/index.js';
import { lancaSuspenso, recolhimentoDe, type Regime, type TeorDaNota } from '../../legislacao/index.js';
import type { Tx } from '../../platform/index.js';
import {
  ehEstabelecida,
  empresasPorDocumento,
  enquadramentoEm,
  enquadramentosPorEmpresa,
  escolherInscricao,
} from '../empresas/index.js';
import { calcularSuspenso } from './iss-suspenso.js';

export interface Cobranca {
  /** The provider's inscrição. */
  readonly empresaId: string | null;
  readonly teor: TeorDaNota;
  /** For staff, where the note and the register disagree. */
  readonly avisos: readonly string[];
}

/** The town grants these, so its register outweighs a note. The Simples and the MEI are the Receita Federal's to say. */
const ehMunicipal = (regime: Regime) => regime !== 'simples' && regime !== 'mei';

/** A fetched note as this town sees it. No figure that it states changes. */
export async function comoSeCobra(tx: Tx, { prestador, dps, tributacao }: NotaNacional['teor']): Promise<Cobranca> {
  const { cpfCnpj, inscricaoMunicipal } = prestador;
  const inscritas = cpfCnpj ? (await empresasPorDocumento(tx, [cpfCnpj])).get(cpfCnpj) : [];
  const empresa = escolherInscricao(inscritas, inscricaoMunicipal);
  const [enquadramentos = []] = empresa ? await enquadramentosPorEmpresa(tx, [empresa.id]) : [];
  const { regime: registrado = 'normal', acimaDoSublimite } = enquadramentoEm(enquadramentos, dps.competencia) ?? {};

  const valeOCadastro = empresa && ehEstabelecida(empresa) && [registrado, tributacao.regime].every(ehMunicipal);
  const regime = valeOCadastro ? registrado : tributacao.regime;
  const soNoCadastro = regime === 'simples' && !tributacao.acimaDoSublimite && acimaDoSublimite === true;
  const fatos = { ...tributacao, regime, acimaDoSublimite: tributacao.acimaDoSublimite || soNoCadastro };
  const pelaNota = recolhimentoDe(fatos, tx.tenant.codigoIbge);
  // The customer answers for an import (LC 116/2003, art. 6º, § 2º, I), under the same receita as when it declares one.
  const recolhimento = pelaNota === 'prestador' && !cpfCnpj ? 'retido' : pelaNota;
  const avisos = [
    regime !== tributacao.regime && 'A nota informa outro regime, e vale o do cadastro. Confira o ISS que ela destaca.',
    soNoCadastro &&
      recolhimento === 'prestador' &&
      'No cadastro, o prestador está acima do sublimite do Simples, e a nota não diz isso. Confira o ISS que ela destaca.',
    (recolhimento === 'fixo' || recolhimento === 'estimativa') &&
      recolhimento !== registrado &&
      'O ISS é devido aqui, e não é cobrado: a nota informa um regime fixo ou estimado que o cadastro não tem.',
  ].filter((aviso) => aviso !== false);
  const [empresaId, teor] = [empresa?.id ?? null, { prestador, dps, tributacao: { ...fatos, recolhimento } }];
  if (!lancaSuspenso(teor.tributacao) || fatos.iss > 0n) return { empresaId, teor, avisos };
  const suspenso = await calcularSuspenso(tx, teor, empresa?.id);
  return { empresaId, teor: { ...teor, tributacao: suspenso.tributacao }, avisos: [...avisos, ...suspenso.avisos] };
}
