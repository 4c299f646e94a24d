import { ID, Int } from 'type-graphql';
import type { Data } from '../../kernel/index.js';
import {
  CHAVES_DO_CADASTRO,
  ehIndexavel,
  formatarValor,
  limitesDe,
  LinhaDoTempo,
  nomeDaOpcao,
  parametrosDe,
  type ChaveDoCadastro,
  type Json,
  type PapelDoParametro,
  type Parametro as Declaracao,
} from '../../legislacao/index.js';
import {
  DataScalar,
  DecimalScalar,
  enumOf,
  field,
  INHERITED,
  JsonScalar,
  optional,
  output,
  SIGNED_IN,
  sql,
  type Tx,
} from '../../platform/index.js';
import { aindaServe } from './mudanca.js';
import type { Vigencia as Guardada } from './parametros.entity.js';
import { comValor } from './regras.js';

const TIPOS = {
  numero: 'Um número exato, em texto: `"4.56"`. Um percentual vai em pontos.',
  dinheiro: 'Reais, sem fração de centavo: `"40.00"`.',
  inteiro: 'Um número inteiro: `8`.',
  tabela: 'Um número para cada chave: `{"1": "420", "2": "210"}`.',
  faixas: 'Faixas em ordem, a última sem limite: `[{"ate": "1000", "valor": "0.4"}, {"ate": null, "valor": "0.6"}]`.',
  dia_do_ano: 'Um dia que se repete todo ano: `{"dia": 10, "mes": 4}`.',
  data: 'Uma data: `"2027-04-10"`.',
  texto: 'Um texto.',
};
const TipoEnum = enumOf('TipoDeParametro', 'A forma do valor de um parâmetro.', TIPOS);

const PapelEnum = enumOf<PapelDoParametro>('PapelDoParametro', 'O que um parâmetro faz na lei.', {
  base_do_iptu: 'Compõe o valor venal. O seu aumento não espera 90 dias.',
  aliquota: 'É uma alíquota.',
  beneficio: 'Isenta, reduz ou limita o imposto.',
  taxa: 'Fixa uma taxa ou contribuição.',
  unidade_fiscal: 'É o valor em reais de uma unidade fiscal.',
  pagamento: 'Fixa vencimentos, parcelas ou descontos.',
  mora: 'Fixa juros ou multa de mora.',
  nacional: 'Vem de norma federal, como as tabelas do Simples.',
});

const SITUACOES = {
  encerrada: 'Já valeu.',
  em_vigor: 'Vale hoje.',
  futura: 'Ainda não começou, e pode ser retirada.',
  substituida: 'Outra, com o mesmo início, tomou o seu lugar.',
  retirada: 'Foi retirada antes de começar.',
};
const SituacaoEnum = enumOf('SituacaoDaVigencia', 'Onde um valor está no tempo.', SITUACOES);

@output('O valor de um parâmetro em um período. Nunca é alterado nem apagado.', SIGNED_IN)
export class Vigencia {
  @field(() => ID, 'O identificador.')
  id!: string;

  @field(() => SituacaoEnum, 'Se já valeu, vale ou valerá.')
  situacao!: keyof typeof SITUACOES;

  @field(() => DataScalar, 'O primeiro dia.')
  inicio!: Data;

  @optional(() => DataScalar, 'O último dia, se a lei o fixa.')
  fim!: Data | null;

  @optional(() => DataScalar, 'O último dia de fato: o `fim`, ou a véspera da vigência seguinte.')
  ultimoDia!: Data | null;

  @optional(() => JsonScalar, 'O valor, como `definirParametro` o aceita. Nulo se o plugin mudou a forma do parâmetro.')
  valor!: Json;

  @field(() => String, 'O valor, escrito para pessoas.')
  valorPorExtenso!: string;

  @field(() => String, 'A norma que fixa o valor.')
  fundamento!: string;

  @optional(() => DataScalar, 'Quando a norma foi publicada.')
  publicadaEm!: Data | null;

  @optional(() => String, 'O código do índice, se o valor só repõe a inflação.')
  indexador!: string | null;

  @optional(() => String, 'O aviso de aumento antes do prazo, de que o autor se declarou ciente.')
  ressalva!: string | null;

  @field(() => Boolean, 'Valor de exemplo, inventado para demonstração.')
  exemplo!: boolean;

  atoId!: string;
  atoDaBaixaId!: string | null;
}

@output('Uma linha que uma tabela deve ter.', INHERITED)
class ChaveDeTabela {
  @field(() => String, 'Como vai no valor.')
  chave!: string;

  @field(() => String, 'Como se mostra às pessoas.')
  rotulo!: string;
}

@output('Um número, tabela ou texto que a lei fixa e que muda sem mudar o programa.', INHERITED)
export class Parametro {
  @field(() => String, 'O nome curto.')
  codigo!: string;

  @field(() => String, 'O nome por extenso.')
  nome!: string;

  @field(() => TipoEnum, 'A forma do valor.')
  tipo!: keyof typeof TIPOS;

  @optional(() => PapelEnum, 'O que faz na lei, se o plugin o diz.')
  papel?: PapelDoParametro;

  @optional(() => String, 'O código do único tributo que o usa, se o plugin o diz.')
  tributo?: string;

  @optional(() => String, 'A unidade dos seus números, como `%`, `R$/m²` ou `UFM`; vazia em um fator.')
  unidade?: string;

  @optional(() => String, 'A unidade dos limites das faixas.')
  unidadeDosLimites?: string;

  @optional(() => DecimalScalar, 'O menor número aceito.')
  minimo?: string;

  @optional(() => DecimalScalar, 'O maior número aceito.')
  maximo?: string;

  @optional(() => Int, 'O maior tamanho do texto, se não for 200.')
  tamanhoMaximo?: number;

  @optional(() => [ChaveDeTabela], 'As linhas da tabela, quando são fixas.')
  chaves?: ChaveDeTabela[];

  @optional(() => String, 'O que são as chaves, quando vêm do cadastro: "Zona", "Bairro".')
  nomeDaChave?: string;

  @field(() => Boolean, 'Se um novo valor pode ser declarado simples correção pela inflação.')
  indexavel!: boolean;

  @field(() => [Vigencia], 'Os valores que contam, do mais antigo para o mais novo.')
  vigencias!: Vigencia[];

  @field(() => [Vigencia], 'Os valores substituídos ou retirados.')
  descartadas!: Vigencia[];

  por?: ChaveDoCadastro;
}

function vigenciaDe(declaracao: Declaracao, guardada: Guardada, ultimoDia: Data | null, hoje: Data): Vigencia {
  const vigencia = comValor(guardada);
  const serve = aindaServe(declaracao, vigencia);
  const noTempo = guardada.inicio > hoje ? 'futura' : ultimoDia && ultimoDia < hoje ? 'encerrada' : 'em_vigor';
  return {
    ...vigencia,
    ultimoDia,
    situacao: guardada.baixa ?? noTempo,
    valor: serve ? vigencia.valor : null,
    valorPorExtenso: serve ? formatarValor(declaracao, vigencia.valor) : 'Não serve mais a este parâmetro',
  };
}

const rotuloDe = (chave: string) => nomeDaOpcao(chave).replace(/^./, (inicial) => inicial.toUpperCase());

function descrever(declaracao: Declaracao, guardadas: readonly Guardada[], hoje: Data): Parametro {
  const { periodos } = new LinhaDoTempo(
    '',
    guardadas.filter(({ baixa }) => !baixa),
  );
  const tabela = declaracao.tipo === 'tabela' ? declaracao : undefined;
  return {
    ...declaracao,
    ...('unidade' in declaracao && limitesDe(declaracao)),
    tipo: declaracao.tipo === 'diaDoAno' ? 'dia_do_ano' : declaracao.tipo,
    chaves: tabela?.chaves?.map((chave) => ({ chave, rotulo: rotuloDe(chave) })),
    nomeDaChave: tabela?.por && CHAVES_DO_CADASTRO[tabela.por],
    indexavel: ehIndexavel(declaracao),
    vigencias: periodos.map(({ item, ultimoDia = null }) => vigenciaDe(declaracao, item, ultimoDia, hoje)),
    descartadas: guardadas.filter(({ baixa }) => baixa).map((item) => vigenciaDe(declaracao, item, item.fim, hoje)),
  };
}

export async function listarParametros(tx: Tx): Promise<Parametro[]> {
  const guardadas = await tx.query<Guardada>(sql`select * from vigencia order by inicio, id`);
  return parametrosDe(await tx.app.plugins.legislacaoOf(tx.tenant)).map((declaracao) =>
    descrever(
      declaracao,
      guardadas.filter(({ parametro }) => parametro === declaracao.codigo),
      tx.hoje,
    ),
  );
}
