import type { Centavos, Data } from '../../kernel/index.js';
import type * as lei from '../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  enumOf,
  field,
  INHERITED,
  input,
  optional,
  output,
} from '../../platform/index.js';
import { EnderecoFiscal } from '../empresas/index.js';

export const ExigibilidadeEnum = enumOf<lei.Exigibilidade>(
  'ExigibilidadeDoIss',
  'Se o ISS de um serviço é devido, ou por que não.',
  {
    exigivel: 'É devido.',
    nao_incidencia: 'O serviço está fora do campo do imposto.',
    isencao: 'A lei o dispensa.',
    exportacao: 'O serviço foi exportado.',
    imunidade: 'A Constituição impede a cobrança.',
    suspensao_judicial: 'Uma decisão judicial o suspende.',
    suspensao_administrativa: 'Um processo administrativo o suspende.',
  },
);

export const RetencaoEnum = enumOf<lei.Retencao>('RetencaoDoIss', 'Quem retém o ISS.', {
  nenhuma: 'Ninguém.',
  tomador: 'O tomador.',
  intermediario: 'O intermediário.',
});

const TipoDeRpsEnum = enumOf<lei.TipoDeRps>('TipoDeRps', 'A espécie de um recibo provisório.', {
  rps: 'Recibo provisório de serviços.',
  conjugada: 'Nota fiscal conjugada.',
  cupom: 'Cupom.',
});

const TipoDeDeducaoEnum = enumOf<lei.TipoDeDeducao>('TipoDeDeducao', 'O que se deduz do preço.', {
  materiais: 'Materiais.',
  subempreitada: 'Subempreitada de mão de obra.',
  servicos: 'Serviços de terceiros.',
  producao_externa: 'Produção externa.',
  alimentacao: 'Alimentação e bebidas.',
  reembolso: 'Reembolso de despesas.',
  repasse: 'Repasse a consorciado ou a plano de saúde.',
  outras: 'Outra coisa.',
});

@output('O prestador, o tomador ou o intermediário, como a nota o identifica.', INHERITED)
@input('O prestador, o tomador ou o intermediário, como a nota o identifica.', 'ParteDaNotaInput')
export class ParteDaNota implements lei.Parte {
  @optional(() => String, 'O CPF ou CNPJ.')
  cpfCnpj?: string | null;

  @optional(() => String, 'De um estrangeiro, o número fiscal no seu país.')
  nif?: string | null;

  @optional(() => String, 'A inscrição municipal.')
  inscricaoMunicipal?: string | null;

  @optional(() => String, 'O nome ou a razão social.')
  nome?: string | null;

  @optional(() => EnderecoFiscal, 'O endereço.')
  endereco?: EnderecoFiscal | null;

  @optional(() => String, 'O e-mail.')
  email?: string | null;

  @optional(() => String, 'O telefone.')
  telefone?: string | null;
}

@output('Um recibo provisório de serviços.', INHERITED)
@input('Um recibo provisório de serviços.', 'RpsInput')
class Rps implements lei.Rps {
  @field(() => String, 'Até 15 dígitos.')
  numero!: string;

  @field(() => String, 'Até 5 caracteres.')
  serie!: string;

  @field(() => TipoDeRpsEnum, 'A espécie.')
  tipo!: lei.TipoDeRps;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidoEm!: Data;
}

@output('A obra em que o serviço foi prestado.', INHERITED)
@input('A obra em que o serviço foi prestado.', 'ObraDaNotaInput')
class ObraDaNota implements lei.ObraDaNota {
  @optional(() => String, 'O seu número no Cadastro Nacional de Obras.')
  codigo?: string | null;

  @optional(() => String, 'A Anotação de Responsabilidade Técnica.')
  art?: string | null;
}

@output('O evento, espetáculo ou competição de que a nota trata.', INHERITED)
@input('O evento, espetáculo ou competição de que a nota trata.', 'EspetaculoDaNotaInput')
class EspetaculoDaNota implements lei.EspetaculoDaNota {
  @optional(() => String, 'O código que a prefeitura lhe deu.')
  identificacao?: string | null;

  @optional(() => String, 'O nome.')
  nome?: string | null;

  @optional(() => DataScalar, 'O primeiro dia.')
  inicio?: Data | null;

  @optional(() => DataScalar, 'O último dia.')
  fim?: Data | null;
}

@output('Um documento que comprova parte das deduções.', INHERITED)
@input('Um documento que comprova parte das deduções.', 'DeducaoDaNotaInput')
class DeducaoDaNota implements lei.Deducao {
  @field(() => TipoDeDeducaoEnum, 'O que se deduz.')
  tipo!: lei.TipoDeDeducao;

  @optional(() => String, 'Em poucas palavras.')
  descricao?: string | null;

  @field(() => String, 'O número ou a chave de acesso.')
  documento!: string;

  @optional(() => String, 'O CPF, CNPJ ou número fiscal de quem o emitiu.')
  fornecedor?: string | null;

  @field(() => DataScalar, 'O dia da emissão.')
  emitidoEm!: Data;

  @optional(() => String, 'De um material, os oito dígitos da NCM.')
  ncm?: string | null;

  @field(() => DinheiroScalar, 'Quanto se deduz nesta nota.')
  valor!: Centavos;
}

@output('Como a operação se classifica para o IBS e a CBS.', INHERITED)
@input('Como a operação se classifica para o IBS e a CBS.', 'ClassificacaoIbsCbsInput')
class ClassificacaoIbsCbs implements lei.ClassificacaoIbsCbs {
  @field(() => String, 'Os três dígitos da situação tributária.')
  cst!: string;

  @field(() => String, 'Os seis dígitos do cClassTrib.')
  classificacao!: string;

  @field(() => String, 'Os seis dígitos do cIndOp.')
  operacao!: string;

  @optional(() => Boolean, 'Se é para uso ou consumo pessoal.')
  consumidorFinal?: boolean | null;
}

@output(
  'O que o prestador declara de um serviço. O que ele omite vem do cadastro e da lei; o que informa é conferido.',
  INHERITED,
)
@input(
  'O que o prestador declara de um serviço. O que ele omite vem do cadastro e da lei; o que informa é conferido.',
  'DpsInput',
)
export class Dps implements lei.DpsInformada {
  @field(() => String, 'O subitem da LC 116/2003, como `07.02`.')
  item!: string;

  @field(() => DinheiroScalar, 'O preço.')
  valorServicos!: Centavos;

  @optional(
    () => ParteDaNota,
    'O cliente. Com só o CPF ou CNPJ, o resto vem da última nota que o prestador lhe emitiu.',
  )
  tomador?: ParteDaNota | null;

  @optional(() => ParteDaNota, 'Quem intermediou o serviço.')
  intermediario?: ParteDaNota | null;

  @optional(() => Rps, 'O recibo provisório que a nota converte. Cada um dá uma só nota.')
  rps?: Rps | null;

  @optional(() => DataScalar, 'O dia do serviço. Se omitido, o do RPS ou hoje.')
  competencia?: Data | null;

  @optional(() => String, 'O que foi feito, em até 2.000 caracteres. Se omitida, o texto do subitem.')
  discriminacao?: string | null;

  @optional(() => String, 'Outras informações, em até 2.000 caracteres.')
  informacoesComplementares?: string | null;

  @optional(() => String, 'O desdobro nacional do subitem (cTribNac).')
  codigoNacional?: string | null;

  @optional(() => String, 'Um código de tributação do município. É guardado, e não muda o cálculo.')
  codigoMunicipal?: string | null;

  @optional(() => String, 'A subclasse da CNAE.')
  cnae?: string | null;

  @optional(() => String, 'O código na Nomenclatura Brasileira de Serviços.')
  nbs?: string | null;

  @optional(() => String, 'Onde foi prestado, pelo código do IBGE. Se omitido, neste município.')
  municipioDaPrestacao?: string | null;

  @optional(() => String, 'Se foi prestado no exterior, as duas letras do país.')
  paisDaPrestacao?: string | null;

  @optional(() => ExigibilidadeEnum, 'Se omitida, a que os benefícios do cadastro derem.')
  exigibilidade?: lei.Exigibilidade | null;

  @optional(() => String, 'O processo que suspende o imposto.')
  numeroDoProcesso?: string | null;

  @optional(() => RetencaoEnum, 'Se omitida, a que a lei mandar.')
  retencao?: lei.Retencao | null;

  @optional(() => DinheiroScalar, 'O que se pede para deduzir da base.')
  deducoes?: Centavos | null;

  @optional(() => [DeducaoDaNota], 'O que comprova as deduções.')
  documentosDeDeducao?: DeducaoDaNota[] | null;

  @optional(() => DinheiroScalar, 'O desconto que reduz a base.')
  descontoIncondicionado?: Centavos | null;

  @optional(() => DinheiroScalar, 'O desconto que não reduz a base.')
  descontoCondicionado?: Centavos | null;

  @optional(() => DinheiroScalar, 'O PIS retido.')
  pis?: Centavos | null;

  @optional(() => DinheiroScalar, 'A Cofins retida.')
  cofins?: Centavos | null;

  @optional(() => DinheiroScalar, 'A contribuição previdenciária retida.')
  inss?: Centavos | null;

  @optional(() => DinheiroScalar, 'O imposto de renda retido.')
  ir?: Centavos | null;

  @optional(() => DinheiroScalar, 'A CSLL retida.')
  csll?: Centavos | null;

  @optional(() => DinheiroScalar, 'Outros valores retidos.')
  outrasRetencoes?: Centavos | null;

  @optional(() => DinheiroScalar, 'O valor aproximado dos tributos no preço (Lei 12.741/2012).')
  totalDeTributos?: Centavos | null;

  @optional(() => ObraDaNota, 'Na construção civil, a obra.')
  obra?: ObraDaNota | null;

  @optional(() => EspetaculoDaNota, 'No item 12, o evento.')
  espetaculo?: EspetaculoDaNota | null;

  @optional(() => ClassificacaoIbsCbs, 'Se omitida, vale a classificação padrão do município.')
  ibsCbs?: ClassificacaoIbsCbs | null;

  @optional(
    () => DecimalScalar,
    'Em pontos percentuais. É exigida quando o ISS é de outro município; a deste, se informada, tem de ser a da lista.',
  )
  aliquota?: string | null;
}
