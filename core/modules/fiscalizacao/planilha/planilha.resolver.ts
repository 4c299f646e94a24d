import { Ctx, ID, Resolver, Root } from 'type-graphql';
import { encontrado, type Centavos, type Data, type Mes } from '../../../kernel/index.js';
import {
  arg,
  DataScalar,
  DecimalScalar,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  MesScalar,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  resolved,
  type Context,
} from '../../../platform/index.js';
import {
  AutoInfracao,
  autoPorId,
  ItemDoAuto,
  ItemDoAutoInput,
  itemPorId,
  LAVRAR_AUTOS,
  type ParcelaApurada,
} from '../../autos/index.js';
import { AnexoInput } from '../../pecas/index.js';
import { agirNoProcesso, ProcessoPayload, SobreProcessoInput, VER_PROCESSOS } from '../../processos/index.js';
import { ordemLegivelPorProcesso } from '../ordens/ordem.js';
import { FISCALIZAR } from '../permissoes.js';
import { lavrarAutoDaFiscalizacao, parcelasDosItens, type LinhasDoItem } from './lavrar.js';
import { LinhaApurada } from './linha.js';
import { juntarPlanilha } from './papel.js';
import { MesDaPlanilha, montarPlanilha } from './planilha.js';
import { salvarPlanilha, type NovaLinha } from './salvar-linhas.js';

@input('Uma linha da planilha. As de um mês de ISS somam tudo o que era devido nele, declarado ou não.')
class LinhaApuradaInput implements NovaLinha {
  @optional(() => ID, 'A linha a alterar.')
  id?: string | null;

  @field(() => MesScalar, 'O mês do fato gerador.')
  competencia!: Mes;

  @field(() => String, 'Um dos códigos dos `tributos` da ordem.')
  tributo!: string;

  @optional(() => String, 'No ISS, o subitem da LC 116/2003.')
  atividade?: string | null;

  @optional(() => String, 'De onde vem.')
  descricao?: string | null;

  @optional(() => DinheiroScalar, 'No ISS, a base de cálculo.')
  base?: Centavos | null;

  @optional(() => DecimalScalar, 'No ISS, a alíquota, de 0 a 5.')
  aliquota?: string | null;

  @optional(() => DinheiroScalar, 'Nos outros tributos, o principal que deixou de ser lançado.')
  principal?: Centavos | null;

  @optional(() => DinheiroScalar, 'O que foi pago fora do Erário. Não inclui o ISS das notas, que já é abatido.')
  pagoPorFora?: Centavos | null;

  @optional(() => DataScalar, 'Quando venceu. No ISS vale o dia da lei, se ela alcança o mês.')
  vencimento?: Data | null;
}

@input('Mudanças em uma planilha. As linhas não citadas ficam como estão.')
class SalvarPlanilhaInput extends SobreProcessoInput {
  @field(() => [LinhaApuradaInput], 'As novas e as alteradas.')
  linhas!: LinhaApuradaInput[];

  @optional(() => [ID], 'As que saem.')
  excluirIds?: string[] | null;
}

@input('A fiscalização cuja planilha vai aos autos.')
class JuntarPlanilhaInput extends SobreProcessoInput {}

@input('As linhas da planilha que formam um item de auto.')
class LinhasDoItemInput implements LinhasDoItem {
  @field(() => [ID], 'Linhas de um só tributo, com algo a lançar.')
  linhaIds!: string[];

  @optional(() => Boolean, 'Exige o ISS de meses em que a empresa estava no Simples, no MEI ou no ISS fixo.')
  desconsiderarRegime?: boolean | null;

  @optional(() => Boolean, 'Exige meses que uma decisão definitiva exonerou, como depois de um vício formal.')
  apesarDaDecisao?: boolean | null;
}

@input('Um item de auto que exige o que falta lançar de algumas linhas.')
class ItemDaPlanilhaInput extends LinhasDoItemInput {
  @field(() => String, 'O código da infração.')
  infracao!: string;

  @field(() => String, 'O que se apurou, em uma linha.')
  descricao!: string;

  @optional(() => Boolean, 'Se houve dolo, fraude ou simulação.')
  dolo?: boolean | null;

  @optional(() => Boolean, 'Se houve reincidência.')
  reincidencia?: boolean | null;
}

@input('O auto de uma fiscalização.')
class LavrarAutoDaFiscalizacaoInput extends SobreProcessoInput {
  @field(() => String, 'Os fatos.')
  relato!: string;

  @field(() => [ItemDaPlanilhaInput], 'Os itens que exigem tributo.')
  daPlanilha!: ItemDaPlanilhaInput[];

  @optional(() => [ItemDoAutoInput], 'Os de obrigações acessórias, que vêm depois.')
  itens?: ItemDoAutoInput[] | null;

  @optional(() => DinheiroScalar, 'O tributo que se viu na prévia. Se agora for outro, o pedido é recusado.')
  tributoPrevisto?: Centavos | null;

  @optional(() => [AnexoInput], 'As provas.')
  anexos?: AnexoInput[] | null;
}

@input('Linhas de uma planilha, repartidas em itens.')
class ParcelasDaPlanilhaInput {
  @field(() => ID, 'O processo da fiscalização.')
  processoId!: string;

  @field(() => [LinhasDoItemInput], 'Os itens.')
  daPlanilha!: LinhasDoItemInput[];
}

@output('O que um item exigiria de um mês da planilha, como `simularAuto` o recebe.', INHERITED)
class ParcelaDaPlanilha implements ParcelaApurada {
  @field(() => String, 'O código do tributo.')
  tributo!: string;

  @field(() => String, 'O da receita.')
  receita!: string;

  @field(() => DataScalar, 'O primeiro dia do mês.')
  fatoGerador!: Data;

  @optional(() => MesScalar, 'No ISS, o mês.')
  competencia!: Mes | null;

  @field(() => DataScalar, 'Quando venceu.')
  vencimento!: Data;

  @field(() => DinheiroScalar, 'A parte da base que corresponde ao valor.')
  base!: Centavos;

  @field(() => DinheiroScalar, 'O que falta lançar.')
  valor!: Centavos;

  @field(() => Boolean, 'Se algo foi declarado ou pago antes da fiscalização.')
  antecipado!: boolean;
}

@output('O tributo que um item tiraria da planilha.', INHERITED)
class ParcelasDoItem {
  @field(() => [ParcelaDaPlanilha], 'Uma por mês.')
  parcelas!: ParcelaApurada[];
}

@output('A planilha de uma fiscalização, como está agora.', VER_PROCESSOS)
export class PlanilhaDaFiscalizacao {
  @field(() => [MesDaPlanilha], 'Cada mês do ISS, e os dos outros tributos que têm linhas.')
  meses!: MesDaPlanilha[];

  contribuinteId!: string;
}

const AutoPayload = payloadOf('LavrarAutoDaFiscalizacao', 'auto', () => AutoInfracao);

@Resolver(() => LinhaApurada)
export class PlanilhaResolver {
  @query(() => PlanilhaDaFiscalizacao, VER_PROCESSOS, 'A planilha de uma fiscalização. O contribuinte não a vê.', {
    nullable: true,
  })
  async planilhaDaFiscalizacao(@Ctx() context: Context, @arg('processoId', () => ID, 'O seu processo.') id: string) {
    const ordem = await context.load(ordemLegivelPorProcesso, id);
    return ordem && { contribuinteId: ordem.contribuinteId, meses: await montarPlanilha(await context.tx(), ordem) };
  }

  @query(() => [ParcelasDoItem], LAVRAR_AUTOS, 'O tributo de cada item, para a prévia de um auto. Nada é gravado.')
  async parcelasDaPlanilha(
    @Ctx() context: Context,
    @inputArg(() => ParcelasDaPlanilhaInput) { processoId, daPlanilha }: ParcelasDaPlanilhaInput,
  ) {
    const ordem = encontrado(await context.load(ordemLegivelPorProcesso, processoId), 'a fiscalização', 'processoId');
    const planilha = await montarPlanilha(await context.tx(), ordem);
    return parcelasDosItens(planilha, daPlanilha).map((parcelas) => ({ parcelas }));
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Inclui, altera e exclui linhas da planilha que não estão em um auto.')
  salvarPlanilha(@Ctx() context: Context, @inputArg(() => SalvarPlanilhaInput) pedido: SalvarPlanilhaInput) {
    return agirNoProcesso(context, 'salvarPlanilha', pedido, salvarPlanilha);
  }

  @mutation(() => ProcessoPayload, FISCALIZAR, 'Junta ao processo, só para a prefeitura, a planilha como está hoje.')
  juntarPlanilha(@Ctx() context: Context, @inputArg(() => JuntarPlanilhaInput) pedido: JuntarPlanilhaInput) {
    return agirNoProcesso(context, 'juntarPlanilha', pedido, juntarPlanilha);
  }

  @mutation(() => AutoPayload, LAVRAR_AUTOS, 'Lavra um auto com linhas da planilha, e o envia ao contribuinte.')
  async lavrarAutoDaFiscalizacao(
    @Ctx() context: Context,
    @inputArg(() => LavrarAutoDaFiscalizacaoInput) pedido: LavrarAutoDaFiscalizacaoInput,
  ) {
    const id = await context.act(
      'lavrarAutoDaFiscalizacao',
      pedido,
      async (act) => (await lavrarAutoDaFiscalizacao(act, pedido)).id,
    );
    return { auto: await context.load(autoPorId, id) };
  }

  @resolved(() => ItemDoAuto, 'O último item de um auto em vigor em que ela entrou.', { nullable: true })
  item(@Root() { autuacoes }: LinhaApurada, @Ctx() context: Context) {
    const ultima = autuacoes.at(-1);
    return ultima && context.load(itemPorId, ultima.itemId);
  }
}
