import { ID, Int } from 'type-graphql';
import { Decimal } from '../../kernel/index.js';
import type { Conservacao, ImovelTributavel, Padrao, Situacao, Uso } from '../../legislacao/index.js';
import { DecimalScalar, enumOf, field, input, optional, output, rowBy, sharedFields } from '../../platform/index.js';
import { ruaENumero } from '../contribuintes/index.js';

const UsoEnum = enumOf<Uso>('Uso', 'Para que serve a edificação.', {
  residencial: 'Moradia.',
  nao_residencial: 'Comércio, serviço, indústria ou outro uso.',
});
const PadraoEnum = enumOf<Padrao>('Padrao', 'O padrão de acabamento.', {
  simples: 'Simples.',
  medio: 'Médio.',
  superior: 'Superior.',
});
const ConservacaoEnum = enumOf<Conservacao>('Conservacao', 'O estado de conservação.', {
  bom: 'Bom.',
  regular: 'Regular.',
  ruim: 'Ruim.',
});
export const SituacaoEnum = enumOf<Situacao>('SituacaoDoLote', 'Onde o lote fica na quadra.', {
  meio: 'No meio da quadra.',
  esquina: 'Na esquina.',
  encravado: 'Sem frente para a rua.',
});

/** The fields that a property may lack, the same going in and coming out. */
@sharedFields()
@input('Os dados opcionais de um imóvel.', 'OpcionaisDoImovelInput')
export abstract class OpcionaisDoImovel {
  @optional(() => String, 'O número na rua.')
  numero!: string | null;

  @optional(() => String, 'O apartamento, bloco ou sala.')
  complemento!: string | null;

  @optional(() => String, 'O bairro.')
  bairro!: string | null;

  @optional(() => String, 'Os oito dígitos do CEP.')
  cep!: string | null;

  @optional(() => String, 'A face de quadra, pelo código que tem na planta de valores.')
  faceDeQuadra!: string | null;

  @optional(() => Int, 'O ano de construção. Só falta em terreno vago.')
  anoConstrucao!: number | null;

  @optional(() => UsoEnum, 'O uso. Só falta em terreno vago.')
  uso!: Uso | null;

  @optional(() => PadraoEnum, 'O padrão. Só falta em terreno vago.')
  padrao!: Padrao | null;

  @optional(() => ConservacaoEnum, 'A conservação. Só falta em terreno vago.')
  conservacao!: Conservacao | null;
}

@output('Uma unidade do cadastro imobiliário.', 'imoveis.ler')
export class Imovel extends OpcionaisDoImovel {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => String, 'A inscrição imobiliária.')
  inscricao!: string;

  @field(() => String, 'A rua, avenida ou estrada.')
  logradouro!: string;

  @field(() => String, 'A zona fiscal.')
  zona!: string;

  @field(() => DecimalScalar, 'A área do lote inteiro, em m².')
  areaTerreno!: string;

  @field(() => DecimalScalar, 'A parte do lote que cabe à unidade, de 0 a 1.')
  fracaoIdeal!: string;

  @field(() => DecimalScalar, 'A área construída, em m²; zero em terreno vago.')
  areaConstruida!: string;

  @field(() => SituacaoEnum, 'Onde o lote fica na quadra.')
  situacao!: Situacao;

  @field(() => Boolean, 'Um imóvel inativo fica fora dos novos lançamentos; os seus débitos permanecem.')
  ativo!: boolean;

  /** The plugin's extra fields. */
  campos!: Record<string, string>;
}

export const imovelPorId = rowBy<Imovel>('imovel');
export const imovelPorInscricao = rowBy<Imovel>('imovel', 'inscricao');

export function comoTributavel(imovel: Imovel): ImovelTributavel {
  return {
    ...imovel,
    areaTerreno: Decimal.de(imovel.areaTerreno),
    fracaoIdeal: Decimal.de(imovel.fracaoIdeal),
    areaConstruida: Decimal.de(imovel.areaConstruida),
  };
}

export function localDoImovel(imovel: Pick<Imovel, 'logradouro' | 'numero' | 'complemento' | 'bairro'>): string {
  return ruaENumero(imovel) + (imovel.bairro ? ` - ${imovel.bairro}` : '');
}

/** Enough to recognise a property, and too little to find its door. */
export const ruaEBairro = ({ logradouro, bairro }: Imovel): string =>
  bairro ? `${logradouro} - ${bairro}` : logradouro;
