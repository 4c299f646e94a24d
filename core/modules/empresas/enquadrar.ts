import { anoDe, ehCpf, encontrado, entradaInvalida, lerMotivo, lerTexto, type Data } from '../../kernel/index.js';
import { conferirCategoria, type Regras } from '../../legislacao/index.js';
import { sql, type Act } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';
import { exigirDesdeAAbertura } from './conferir-empresa.js';
import { ehEstabelecida, type Empresa } from './empresa.entity.js';
import { Enquadramento, NOMES_DOS_REGIMES } from './enquadramento.entity.js';
import { documentoDe, travarEmpresa } from './travar-empresa.js';

const MAXIMO_DE_PROFISSIONAIS = 9999;

export type TermosDoRegime = Omit<Enquadramento, 'id' | 'empresaId' | 'inicio' | symbol>;
export type RegimeInformado = Pick<TermosDoRegime, 'regime'> & {
  [Campo in keyof TermosDoRegime]?: TermosDoRegime[Campo] | null;
};

/** Those of a company that has no enquadramento. */
export const REGIME_NORMAL: TermosDoRegime = {
  regime: 'normal',
  anexo: null,
  acimaDoSublimite: null,
  baseEstimada: null,
  categoria: null,
  profissionais: null,
  substituto: false,
};

function termosProprios(informado: RegimeInformado): Partial<TermosDoRegime> {
  const { regime, baseEstimada } = informado;
  if (regime === 'simples')
    return { anexo: informado.anexo ?? 'III', acimaDoSublimite: informado.acimaDoSublimite ?? null };
  if (regime === 'estimativa') {
    if (baseEstimada && baseEstimada > 0n) return { baseEstimada };
    throw entradaInvalida('baseEstimada', 'Na estimativa, informe a receita mensal estimada, maior que zero.');
  }
  if (regime !== 'fixo') return {};
  const profissionais = informado.profissionais ?? 1;
  if (profissionais < 1 || profissionais > MAXIMO_DE_PROFISSIONAIS)
    throw entradaInvalida('profissionais', `Informe de 1 a ${MAXIMO_DE_PROFISSIONAIS} profissionais.`);
  return { profissionais, categoria: lerTexto('categoria', 'Categoria do ISS fixo', informado.categoria, 60) };
}

/** It keeps only the terms that the regime has. */
export function conferirRegime(
  empresa: Pick<Empresa, 'tipo'>,
  cpfCnpj: string | null,
  informado: RegimeInformado,
): TermosDoRegime {
  const { regime } = informado;
  if ((regime === 'simples' || regime === 'mei') && cpfCnpj && ehCpf(cpfCnpj))
    throw entradaInvalida('regime', `O regime ${NOMES_DOS_REGIMES[regime]} só vale para quem tem CNPJ.`);
  if ((regime === 'fixo' || regime === 'estimativa') && !ehEstabelecida(empresa))
    throw entradaInvalida(
      'regime',
      `O regime ${NOMES_DOS_REGIMES[regime]} só vale para quem está estabelecido no município.`,
    );
  return { ...REGIME_NORMAL, regime, substituto: informado.substituto ?? false, ...termosProprios(informado) };
}

/** By the law of this year, or of the inscrição's last, or of the regime's first if that is yet to come. */
export function exigirCategoriaDaLei(
  regras: Regras,
  hoje: Data,
  { encerramento }: Partial<Pick<Empresa, 'encerramento'>>,
  { categoria, inicio }: Pick<Enquadramento, 'categoria' | 'inicio'>,
): void {
  if (categoria) conferirCategoria(regras, categoria, Math.max(anoDe(encerramento ?? hoje), anoDe(inicio)));
}

/** It takes the place of one that begins on the same day. Notes keep the regime under which they were issued. */
export async function enquadrar(
  act: Act,
  pedido: RegimeInformado & { empresaId: string; inicio: Data },
): Promise<Empresa> {
  const { empresaId, inicio } = pedido;
  const empresa = await travarEmpresa(act, empresaId);
  exigirDesdeAAbertura(empresa, 'inicio', inicio);
  const termos = conferirRegime(empresa, await documentoDe(act, empresa), pedido);
  exigirCategoriaDaLei(await regrasDe(act), act.hoje, empresa, { ...termos, inicio });
  const doMesmoDia = await act.em.findOne(Enquadramento, { empresaId, inicio });
  if (doMesmoDia) Object.assign(doMesmoDia, termos);
  else act.em.create(Enquadramento, { empresaId, inicio, ...termos });
  return empresa;
}

/** For one entered by mistake: the one before it goes on. */
export async function excluirEnquadramento(act: Act, { id, motivo }: { id: string; motivo: string }): Promise<Empresa> {
  const achado = await act.first<Enquadramento>(sql`select * from enquadramento where id = ${id}`);
  const empresa = await travarEmpresa(act, encontrado(achado, 'o regime', 'id').empresaId);
  lerMotivo(motivo);
  act.em.remove(encontrado(await act.em.findOne(Enquadramento, id), 'o regime', 'id'));
  return empresa;
}
