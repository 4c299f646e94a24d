import { deslocarMes, formatarData, mesDe, type Centavos, type Data, type Mes } from '../../kernel/index.js';
import {
  meiSoNoEmissorNacional,
  recusaDe,
  simplesSoNoEmissorNacional,
  type Criticas,
  type FaturamentoDoMes,
  type PrestadorDoServico,
  type Regime,
  type Regras,
  type Servico,
  type TeorDaNota,
} from '../../legislacao/index.js';
import { sql, type Tx } from '../../platform/index.js';
import {
  beneficiosEm,
  beneficiosPorEmpresa,
  enquadramentoEm,
  enquadramentosPorEmpresa,
  faturamentosPorEmpresa,
  type EmpresaIdentificada,
} from '../empresas/index.js';

/** The sublimit reads all of the calendar year before. */
const MESES_DE_FATURAMENTO = 23;

export function parteDoPrestador({
  cpfCnpj,
  inscricao,
  nome,
  nomeFantasia,
  endereco,
  email,
  telefone,
}: EmpresaIdentificada): TeorDaNota['prestador'] {
  return { cpfCnpj, inscricaoMunicipal: inscricao, nome, nomeFantasia, endereco, email, telefone };
}

/** Each month has the larger of what was declared and what the notes add up to. */
async function faturamentoDe(tx: Tx, empresaId: string, desde: Mes): Promise<Map<Mes, FaturamentoDoMes>> {
  const [declarados = []] = await faturamentosPorEmpresa(tx, [empresaId]);
  const faturamento = new Map<Mes, FaturamentoDoMes>(declarados.map((declarado) => [declarado.mes, declarado]));
  const emNotas = await tx.query<{ mes: Mes; receita: Centavos }>(sql`
    select mes, sum(valor_servicos - desconto_incondicionado)::bigint as receita from nfse
    where empresa_id = ${empresaId} and mes >= ${desde} and cancelamento_id is null group by mes`);
  for (const { mes, receita } of emNotas) {
    const declarado = faturamento.get(mes);
    if (receita > (declarado?.receita ?? 0n)) faturamento.set(mes, { receita, folha: declarado?.folha ?? 0n });
  }
  return faturamento;
}

/** What the register says of a provider on any day from `desde`. */
export async function lerPrestador(
  tx: Tx,
  empresa: EmpresaIdentificada,
  desde: Data,
): Promise<(data: Data) => PrestadorDoServico> {
  const [enquadramentos = []] = await enquadramentosPorEmpresa(tx, [empresa.id]);
  const [beneficios = []] = await beneficiosPorEmpresa(tx, [empresa.id]);
  const estabelecida = empresa.tipo === 'empresa' || empresa.tipo === 'autonomo';
  const faturamento =
    estabelecida && enquadramentos.some(({ regime }) => regime === 'simples')
      ? await faturamentoDe(tx, empresa.id, deslocarMes(mesDe(desde), -MESES_DE_FATURAMENTO))
      : undefined;
  const { abertura, endereco } = empresa;

  return (data) => {
    const { regime = 'normal', anexo, acimaDoSublimite = null } = enquadramentoEm(enquadramentos, data) ?? {};
    return {
      municipio: estabelecida || !endereco ? tx.tenant.codigoIbge : (endereco.municipio ?? null),
      regime,
      simples:
        regime === 'simples' && faturamento ? { anexo: anexo ?? 'III', acimaDoSublimite, abertura, faturamento } : null,
      beneficios: beneficiosEm(beneficios, data),
    };
  };
}

export function exigirAutorizada({ situacao, autorizadaDesde, cpfCnpj, inscricao }: EmpresaIdentificada): void {
  if (situacao !== 'ativa')
    throw recusaDe('E262', 'empresaId', `A inscrição ${inscricao} está ${situacao}, e não emite notas.`);
  if (!autorizadaDesde || !cpfCnpj)
    throw recusaDe(
      'E347',
      'empresaId',
      `A inscrição ${inscricao} não está autorizada a emitir NFS-e. Peça a autorização à prefeitura.`,
    );
}

/** Says so, if this regime's notes must come from the national issuer. */
export function soNoEmissorNacional(
  regras: Regras,
  regime: Regime | undefined,
  hoje: Data,
  competencia: Data,
): string | null {
  const aviso = (quem: string, desde: Data, data: Data) =>
    data >= desde ? `Desde ${formatarData(desde)}, ${quem} só emite no emissor nacional, em www.nfse.gov.br.` : null;
  if (regime === 'mei') return aviso('o MEI', regras.valor(meiSoNoEmissorNacional, hoje), competencia);
  if (regime === 'simples') return aviso('quem está no Simples', regras.valor(simplesSoNoEmissorNacional, hoje), hoje);
  return null;
}

/** Whether this provider may issue this note here. */
export function conferirEmitente(
  criticas: Criticas,
  regras: Regras,
  hoje: Data,
  empresa: EmpresaIdentificada,
  { dps, prestador }: Servico,
): void {
  const { autorizadaDesde, servicos } = empresa;
  if (autorizadaDesde && mesDe(dps.competencia) < mesDe(autorizadaDesde))
    criticas.anotar(
      'E200',
      'competencia',
      `A competência é anterior à autorização para emitir, de ${formatarData(autorizadaDesde)}.`,
    );
  if (!servicos.some(({ item }) => item === dps.item))
    criticas.anotar(
      'E138',
      'item',
      `O item ${dps.item} não está entre os serviços do cadastro. Peça à prefeitura que o inclua.`,
    );
  const nacional = soNoEmissorNacional(regras, prestador.regime, hoje, dps.competencia);
  if (nacional) criticas.anotar('E347', 'empresaId', nacional);
}
