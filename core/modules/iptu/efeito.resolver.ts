import { Ctx, ID, Int, Resolver, Root } from 'type-graphql';
import { distintos, encontrado, entradaInvalida, Recusa, type Centavos, type Data } from '../../kernel/index.js';
import { explicarMemoria, type IptuCalculado, type Regras } from '../../legislacao/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  optional,
  optionalArg,
  output,
  resolved,
  sql,
  type Context,
  type Tx,
} from '../../platform/index.js';
import { Imovel, imovelPorId } from '../imoveis/index.js';
import { MemoriaDeCalculo, VER_LANCAMENTOS } from '../lancamentos/index.js';
import { EfeitoDoParametro, Parametro, type Mudanca } from '../parametros/index.js';
import { amostraPara, chavesDoCadastro } from './amostra.js';
import { IPTU } from './calcular.js';
import { compararIptu, diferencaDe, exercicioMostradoDe, maisAfetados, type Comparado } from './efeito.js';

const MAXIMO_DE_ESCOLHIDOS = 20;

@output('O IPTU de um imóvel sob um dos dois valores.', INHERITED)
class IptuResumido {
  @field(() => DinheiroScalar, 'O valor venal.')
  valorVenal!: Centavos;

  @field(() => DinheiroScalar, 'O imposto e as taxas.')
  total!: Centavos;

  @optional(() => DinheiroScalar, 'O total com desconto, se há cota única.')
  cotaUnica?: Centavos;

  @field(() => Int, 'O número de parcelas.')
  parcelas!: number;

  @optional(() => DataScalar, 'O vencimento da primeira.')
  primeiroVencimento?: Data;

  @field(() => MemoriaDeCalculo, 'Como o valor foi calculado.')
  memoria!: MemoriaDeCalculo;
}

@output('O que uma mudança faz a um imóvel.', INHERITED)
class EfeitoNoImovel {
  @field(() => Imovel, 'O imóvel, com o cadastro de hoje.')
  imovel!: Imovel;

  @optional(() => IptuResumido, 'Sem a mudança; nulo se o cálculo é recusado.')
  antes!: IptuResumido | null;

  @optional(() => IptuResumido, 'Com a mudança; nulo se o cálculo é recusado.')
  depois!: IptuResumido | null;

  @optional(() => DinheiroScalar, 'O novo total menos o atual.')
  diferenca!: Centavos | null;

  @optional(() => String, 'Por que o cálculo seria recusado, com a mudança.')
  recusa!: string | null;
}

@output('Um exercício que já tem lançamentos.', INHERITED)
class ExercicioAlcancado {
  @field(() => Int, 'O ano.')
  exercicio!: number;

  @field(() => Int, 'Os lançamentos em vigor. Só uma revisão os muda.')
  lancamentos!: number;
}

@output('O que uma mudança faz ao IPTU, pelo mesmo cálculo do lançamento.', VER_LANCAMENTOS)
class EfeitoNoIptu {
  @field(() => Int, 'O exercício comparado: o primeiro em que o valor vale ou, se ele já valia, o mais recente.')
  exercicio!: number;

  @field(() => [ExercicioAlcancado], 'Os exercícios já lançados em que o valor valeria.')
  jaLancados!: ExercicioAlcancado[];

  @field(() => Int, 'Quantos imóveis foram calculados para escolher a amostra.')
  calculados!: number;

  @field(() => Boolean, 'Se o novo valor entrou no cálculo de algum deles.')
  usaOValor!: boolean;

  @field(() => [EfeitoNoImovel], 'De cada zona e uso, o imóvel calculado que mais muda; até 12.')
  amostra!: EfeitoNoImovel[];

  @field(() => [EfeitoNoImovel], 'Os de `imovelIds`.')
  escolhidos!: EfeitoNoImovel[];
}

function resumir(regras: Regras, iptu: IptuCalculado | Recusa): IptuResumido | null {
  if (iptu instanceof Recusa) return null;
  return {
    ...iptu,
    cotaUnica: iptu.cotaUnica?.valor,
    parcelas: iptu.parcelas.length,
    primeiroVencimento: iptu.parcelas[0]?.vencimento,
    memoria: explicarMemoria(regras, iptu.memoria),
  };
}

const efeitoDe = (mudanca: Mudanca, comparado: Comparado): EfeitoNoImovel => ({
  imovel: comparado.imovel,
  antes: resumir(mudanca.antes, comparado.antes),
  depois: resumir(mudanca.depois, comparado.depois),
  diferenca: diferencaDe(comparado),
  recusa: comparado.depois instanceof Recusa ? comparado.depois.message : null,
});

function jaLancados(tx: Tx, { nova, ultimoDia }: Mudanca): Promise<ExercicioAlcancado[]> {
  return tx.query(sql`
    select exercicio, count(*)::int as lancamentos from lancamento
    where tributo = ${IPTU} and cancelamento_id is null and fato_gerador
      between ${nova.inicio} and coalesce(${ultimoDia}::date, 'infinity')
    group by exercicio order by exercicio`);
}

@Resolver(() => EfeitoDoParametro)
export class EfeitoNoIptuResolver {
  @resolved(() => EfeitoNoIptu, 'O efeito em uma amostra do cadastro imobiliário.')
  async iptu(
    @Root() { mudanca }: EfeitoDoParametro,
    @Ctx() context: Context,
    @optionalArg('imovelIds', () => [ID], 'Até 20 imóveis a calcular além da amostra.') imovelIds?: string[] | null,
  ): Promise<EfeitoNoIptu> {
    const ids = distintos(imovelIds ?? []);
    if (ids.length > MAXIMO_DE_ESCOLHIDOS)
      throw entradaInvalida('imovelIds', `Escolha até ${MAXIMO_DE_ESCOLHIDOS} imóveis.`);
    const tx = await context.tx();
    const exercicio = exercicioMostradoDe(mudanca, tx.hoje);
    const escolhidos = (await imovelPorId(tx, ids)).map((imovel) => encontrado(imovel, 'o imóvel', 'imovelIds'));
    const calculados = await compararIptu(tx, await amostraPara(tx, mudanca), exercicio, mudanca);
    return {
      exercicio,
      jaLancados: await jaLancados(tx, mudanca),
      calculados: calculados.length,
      usaOValor: calculados.some(
        ({ depois }) => depois instanceof Recusa || depois.memoria.valores.flat().includes(mudanca.nova.id),
      ),
      amostra: maisAfetados(calculados).map((comparado) => efeitoDe(mudanca, comparado)),
      escolhidos: (await compararIptu(tx, escolhidos, exercicio, mudanca)).map((comparado) =>
        efeitoDe(mudanca, comparado),
      ),
    };
  }
}

@Resolver(() => Parametro)
export class ChavesDoCadastroResolver {
  @resolved(() => [String], 'As chaves que os imóveis ativos têm, em uma tabela por zona, bairro ou face de quadra.', {
    nullable: true,
    access: 'imoveis.ler',
  })
  async chavesDoCadastro(@Root() { por }: Parametro, @Ctx() context: Context) {
    return por && chavesDoCadastro(await context.tx(), por);
  }
}
