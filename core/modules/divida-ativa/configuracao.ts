import { distintos, ehCpf, encontrado, entradaInvalida, lerCpfCnpj, lerTextoOpcional } from '../../kernel/index.js';
import type { Regras } from '../../legislacao/index.js';
import { Configuration, takeTurn, type Act } from '../../platform/index.js';
import { regrasDe } from '../parametros/index.js';

/** How the debts of one tributo, or of a receita of the town's own, are inscribed. */
export interface InscricaoDoTributo {
  readonly tributo: string;
  readonly inscrever: boolean;
  readonly exigeProcesso: boolean;
  /** Takes the place of the legal basis that its plugin gives. */
  readonly fundamento: string | null;
}

export interface ConfiguracaoDaDivida {
  /** Who authenticates termos and CDAs. */
  readonly autoridadeDaDivida: string | null;
  readonly cargoDaAutoridade: string | null;
  readonly cnpjsDoMunicipio: readonly string[];
  readonly inscricaoPorTributo: readonly InscricaoDoTributo[];
}

export const configuracaoDaDivida = new Configuration<ConfiguracaoDaDivida>('dividaAtiva', {
  autoridadeDaDivida: null,
  cargoDaAutoridade: null,
  cnpjsDoMunicipio: [],
  inscricaoPorTributo: [],
});

export const inscricaoDoTributo = (
  { inscricaoPorTributo }: ConfiguracaoDaDivida,
  tributo: string,
): InscricaoDoTributo =>
  inscricaoPorTributo.find((uma) => uma.tributo === tributo) ?? {
    tributo,
    inscrever: true,
    exigeProcesso: false,
    fundamento: null,
  };

export function exigirTributo(regras: Regras, codigo: string): string {
  const existe = regras.ehReceitaPropria(codigo) || regras.legislacao.tributos.some((um) => um.codigo === codigo);
  return encontrado(existe ? codigo : undefined, `o tributo "${codigo}"`, 'tributo');
}

function lerCnpj(texto: string): string {
  const documento = lerCpfCnpj(texto);
  if (documento && !ehCpf(documento)) return documento;
  throw entradaInvalida('cnpjsDoMunicipio', `"${texto}" não é um CNPJ válido.`);
}

export async function configurarDividaAtiva(
  act: Act,
  pedido: { autoridade?: string | null; cargo?: string | null; cnpjsDoMunicipio: readonly string[] },
): Promise<void> {
  await configuracaoDaDivida.save(act, {
    autoridadeDaDivida: lerTextoOpcional('autoridade', pedido.autoridade, 100),
    cargoDaAutoridade: lerTextoOpcional('cargo', pedido.cargo, 100),
    cnpjsDoMunicipio: distintos(pedido.cnpjsDoMunicipio.map(lerCnpj)),
  });
}

export async function configurarInscricaoDoTributo(
  act: Act,
  pedido: Omit<InscricaoDoTributo, 'fundamento'> & { fundamento?: string | null },
): Promise<void> {
  const nova = {
    tributo: exigirTributo(await regrasDe(act), pedido.tributo),
    inscrever: pedido.inscrever,
    exigeProcesso: pedido.exigeProcesso,
    fundamento: lerTextoOpcional('fundamento', pedido.fundamento, 500),
  };
  await takeTurn(act, 'inscricao-por-tributo');
  const demais = (await configuracaoDaDivida.read(act)).inscricaoPorTributo.filter(
    (uma) => uma.tributo !== nova.tributo,
  );
  await configuracaoDaDivida.save(act, { inscricaoPorTributo: [...demais, nova] });
}
