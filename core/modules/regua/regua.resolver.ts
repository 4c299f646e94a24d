import { Ctx, Int, Resolver } from 'type-graphql';
import { somarDias, type Centavos, type Data } from '../../kernel/index.js';
import {
  DataScalar,
  DinheiroScalar,
  field,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  output,
  payloadOf,
  query,
  type Context,
} from '../../platform/index.js';
import { EntregaEnum, type Entrega } from '../cobranca-amigavel/index.js';
import { definirRegua, ligarRegua } from './definir-regua.js';
import { ETAPAS } from './etapas.js';
import { HORA_DA_PASSAGEM, ultimaNoite } from './noite.js';
import { configuracao, EM_ORDEM, EtapaEnum, GERIR_REGUA, porEtapa, VER_REGUA, type NomeDaEtapa } from './regua.js';

const PRAZO = 'Quando um débito dá um passo.';

@output(PRAZO, INHERITED)
@input(PRAZO, 'PrazoDaEtapaInput')
class PrazoDaEtapa {
  @field(() => Boolean, 'Se a régua dá este passo.')
  ligada!: boolean;

  @field(() => Int, 'Quantos dias corridos ela espera.')
  dias!: number;

  @field(
    () => DinheiroScalar,
    'O mínimo que devem somar, com os acréscimos, os débitos de um devedor prontos para o passo.',
  )
  piso!: Centavos;
}

const LINHA = 'As etapas de um tributo.';

@output(LINHA, INHERITED)
@input(LINHA, 'LinhaDaReguaInput')
class LinhaDaRegua {
  @optional(() => String, 'O código do tributo ou da receita própria. Nulo na linha que vale para todos os demais.')
  tributo?: string | null;

  @field(() => PrazoDaEtapa, 'Conta do vencimento.')
  inscricao!: PrazoDaEtapa;

  @field(() => PrazoDaEtapa, 'Conta da inscrição.')
  notificacao!: PrazoDaEtapa;

  @field(
    () => PrazoDaEtapa,
    'Conta do fim do prazo de uma notificação enviada ou, se essa etapa está desligada, da inscrição.',
  )
  cda!: PrazoDaEtapa;

  @field(() => PrazoDaEtapa, 'Conta da emissão da CDA.')
  protesto!: PrazoDaEtapa;

  @field(() => PrazoDaEtapa, 'Conta do protesto ou, se essa etapa está desligada, da emissão da CDA.')
  peticao!: PrazoDaEtapa;
}

const TERMOS = 'Os prazos da régua de cobrança.';

@output(TERMOS, INHERITED)
@input(TERMOS, 'DefinirReguaInput')
class TermosDaRegua {
  @field(() => [LinhaDaRegua], 'Uma sem tributo, e uma para cada tributo que tem prazos próprios.')
  linhas!: LinhaDaRegua[];

  @field(
    () => Boolean,
    'Se as parcelas de um lançamento são inscritas juntas, contando do vencimento da última em aberto.',
  )
  esperarAUltimaParcela!: boolean;

  @field(() => Int, 'Os dias que a notificação dá para pagar, de 5 a 180.')
  prazoDaNotificacao!: number;

  @field(() => EntregaEnum, 'Como as notificações são entregues.')
  entregaDaNotificacao!: Entrega;

  @field(() => Int, 'Depois de quantos dias um débito devolvido é examinado de novo.')
  diasParaRever!: number;
}

@output('O que impede uma etapa para todos os débitos, como a falta do certificado digital.', INHERITED)
class ImpedimentoDaEtapa {
  @field(() => EtapaEnum, 'A etapa.')
  etapa!: NomeDaEtapa;

  @field(() => String, 'A causa, e o que fazer.')
  motivo!: string;
}

@output('A rotina que leva cada débito vencido pelas etapas da cobrança.', VER_REGUA)
class ReguaDeCobranca {
  @field(() => Boolean, 'Se passa todas as noites.')
  ligada!: boolean;

  @optional(() => DataScalar, 'O dia da próxima passagem, se está ligada.')
  proximaNoite!: Data | null;

  @field(() => Int, 'A hora da passagem, no fuso do município.')
  hora!: number;

  @field(() => TermosDaRegua, 'Os seus prazos.')
  termos!: TermosDaRegua;

  @field(() => [ImpedimentoDaEtapa], 'As etapas ligadas que hoje não podem ser dadas.')
  impedimentos!: ImpedimentoDaEtapa[];
}

@input('Se a régua deve passar todas as noites.')
class LigarReguaInput {
  @field(() => Boolean, 'Falso a desliga.')
  ligada!: boolean;
}

async function lerRegua(context: Context): Promise<ReguaDeCobranca> {
  const tx = await context.tx();
  const { primeiraNoite, linhasDaRegua, ...termos } = await configuracao.read(tx);
  const impedimentos: ImpedimentoDaEtapa[] = [];
  for (const etapa of EM_ORDEM) {
    const motivo = linhasDaRegua.some((linha) => linha[etapa].ligada) && (await ETAPAS[etapa].impedimento?.(tx));
    if (motivo) impedimentos.push({ etapa, motivo });
  }
  const linhas = linhasDaRegua.map((linha) => ({
    tributo: linha.tributo,
    ...porEtapa((etapa) => ({ ...linha[etapa], piso: BigInt(linha[etapa].piso) })),
  }));
  return {
    ligada: primeiraNoite !== null,
    proximaNoite: primeiraNoite && somarDias(ultimaNoite(tx), 1),
    hora: HORA_DA_PASSAGEM,
    termos: { ...termos, linhas },
    impedimentos,
  };
}

const ReguaPayload = payloadOf('ReguaDeCobranca', 'regua', () => ReguaDeCobranca);

@Resolver()
export class ReguaResolver {
  @query(() => ReguaDeCobranca, VER_REGUA, 'A régua de cobrança do município.')
  reguaDeCobranca(@Ctx() context: Context) {
    return lerRegua(context);
  }

  @mutation(() => ReguaPayload, GERIR_REGUA, 'Muda os prazos da régua, sem ligá-la nem desligá-la.')
  async definirRegua(@Ctx() context: Context, @inputArg(() => TermosDaRegua) pedido: TermosDaRegua) {
    await context.act('definirRegua', pedido, (act) => definirRegua(act, pedido));
    return { regua: await lerRegua(context) };
  }

  @mutation(() => ReguaPayload, GERIR_REGUA, 'Liga ou desliga a régua.')
  async ligarRegua(@Ctx() context: Context, @inputArg(() => LigarReguaInput) pedido: LigarReguaInput) {
    await context.act('ligarRegua', pedido, (act) => ligarRegua(act, pedido.ligada));
    return { regua: await lerRegua(context) };
  }
}
