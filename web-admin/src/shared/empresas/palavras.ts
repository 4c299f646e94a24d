import { count, money } from '../format';
import { REGIMES } from '../iss';
import type { Standing } from '../ui';
import type {
  EstabelecimentoFragment as Empresa,
  ResumoDoCredenciamentoFragment as Credenciamento,
  TermosDoRegimeFragment as Termos,
} from './empresas.generated';

export const TIPOS_DE_EMPRESA: Record<Empresa['tipo'], string> = {
  EMPRESA: 'Empresa',
  AUTONOMO: 'Autônomo',
  DE_FORA: 'De outro município',
  AVULSO: 'Prestador avulso',
};

export const SITUACOES_DA_EMPRESA: Record<Empresa['situacao'], Standing> = {
  ATIVA: ['Ativa', 'green'],
  SUSPENSA: ['Suspensa', 'yellow'],
  BAIXADA: ['Baixada', 'gray'],
};

export const ehEstabelecida = (tipo: string): boolean => tipo === 'EMPRESA' || tipo === 'AUTONOMO';

/** `Simples Nacional, anexo III`. */
export function regimePorExtenso(termos: Termos | null): string {
  if (!termos) return REGIMES.NORMAL;
  const { regime, anexo, acimaDoSublimite, baseEstimada, categoria, profissionais } = termos;
  return [
    REGIMES[regime],
    anexo && `anexo ${anexo}`,
    acimaDoSublimite !== null && `${acimaDoSublimite ? 'acima' : 'dentro'} do sublimite`,
    baseEstimada && `${money(baseEstimada)} por mês`,
    categoria,
    profissionais && count(profissionais, 'profissional', 'profissionais'),
  ]
    .filter(Boolean)
    .join(', ');
}

export const SITUACOES_DO_CREDENCIAMENTO: Record<Credenciamento['situacao'], Standing> = {
  PENDENTE: ['Em análise', 'yellow'],
  APROVADO: ['Aprovado', 'green'],
  RECUSADO: ['Recusado', 'red'],
  RETIRADO: ['Retirado', 'gray'],
};

const PEDIDOS: Record<Empresa['tipo'], string> = {
  EMPRESA: 'Inscrição de empresa',
  AUTONOMO: 'Inscrição de autônomo',
  DE_FORA: 'Cadastro de outro município',
  AVULSO: 'Cadastro para notas avulsas',
};

export const assuntoDoCredenciamento = ({ emitirNfse, dados }: Credenciamento): string =>
  emitirNfse ? 'Emissão de NFS-e' : PEDIDOS[dados.tipo];
