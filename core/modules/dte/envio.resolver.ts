import { Ctx, ID, Int, Resolver } from 'type-graphql';
import { encontrado, exigirSomenteUm, garantido, lerCampo } from '../../kernel/index.js';
import {
  field,
  Idempotente,
  INHERITED,
  input,
  inputArg,
  mutation,
  optional,
  optionalArg,
  output,
  query,
  sql,
  TarefaPayload,
  tarefaPayload,
  type Act,
  type Context,
} from '../../platform/index.js';
import { contribuintePorId, contribuintesPorDocumento } from '../contribuintes/index.js';
import { PrazoInput } from '../parametros/index.js';
import { AnexoInput } from '../pecas/index.js';
import { comunicacaoPayload, ComunicacaoPayload } from './atos.resolver.js';
import { entregar, redigirComunicado, type PedidoDeComunicado } from './enviar.js';
import { acharDestinatarios, conferirDestinatarios, type Destinatarios } from './lote/destinatarios.js';
import { iniciarComunicado } from './lote/enviar-comunicado.job.js';
import { ADERENTES, gruposDeDestinatarios, membrosDe } from './lote/grupos.js';
import { ENVIAR_PELO_DTE } from './permissoes.js';

@input('O que uma mensagem diz.')
abstract class ConteudoDaMensagem extends Idempotente implements PedidoDeComunicado {
  @field(() => String, 'O código de um dos `tiposDeComunicacao`, como `comunicado` ou `notificacao`.')
  tipo!: string;

  @field(() => String, 'O assunto. É visto antes da ciência, e por isso não deve revelar o teor.')
  assunto!: string;

  @field(() => String, 'O texto, sem formatação.')
  texto!: string;

  @optional(() => [AnexoInput], 'Os anexos.')
  anexos?: AnexoInput[] | null;

  @optional(() => PrazoInput, 'Um prazo diferente do que o tipo dá.')
  prazo?: PrazoInput | null;

  @optional(() => Boolean, 'Na prefeitura, só o setor de quem envia a lê.')
  reservado?: boolean | null;
}

@input('Uma mensagem para um contribuinte.')
class EnviarComunicacaoInput extends ConteudoDaMensagem {
  @optional(() => ID, 'O contribuinte.')
  contribuinteId?: string | null;

  @optional(() => String, 'Ou o seu CPF ou CNPJ.')
  cpfCnpj?: string | null;
}

@input('Uma mensagem para muitos.')
class EnviarComunicadoInput extends ConteudoDaMensagem implements Destinatarios {
  @optional(() => String, 'O código de um dos `gruposDeDestinatarios`.')
  grupo?: string | null;

  @optional(() => [String], 'Ou os CPFs e CNPJs. Os que não são de ninguém ficam nas ocorrências da tarefa.')
  cpfCnpjs?: string[] | null;
}

@output('Pessoas a quem se pode escrever de uma vez.', INHERITED)
class GrupoDeDestinatarios {
  @field(() => String, 'O código.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => Int, 'Quantas são hoje, com CPF ou CNPJ.')
  quantidade!: () => Promise<number>;
}

@output('A quem um comunicado chegaria hoje.', INHERITED)
class PreviaDoComunicado {
  @field(() => Int, 'Quantas pessoas.')
  pessoas!: number;

  @field(() => Int, 'Quantas delas aderiram ao DT-e, e assim têm ciência por decurso de prazo.')
  aderentes!: number;

  @field(() => [String], 'O que, na lista, não é CPF nem CNPJ de um contribuinte.')
  desconhecidos!: string[];
}

async function destinatario(act: Act, { contribuinteId, cpfCnpj }: EnviarComunicacaoInput): Promise<string> {
  exigirSomenteUm({ contribuinteId, cpfCnpj });
  if (contribuinteId)
    return encontrado((await contribuintePorId(act, [contribuinteId]))[0], 'o contribuinte', 'contribuinteId').id;
  const documento = lerCampo({ nome: 'cpfCnpj', rotulo: 'CPF ou CNPJ', tipo: 'cpfCnpj', obrigatorio: true }, cpfCnpj);
  const [pessoa] = await contribuintesPorDocumento(act, [garantido(documento)]);
  return encontrado(pessoa, 'o contribuinte', 'cpfCnpj').principalId;
}

@Resolver()
export class EnvioPeloDteResolver {
  @query(() => [GrupoDeDestinatarios], ENVIAR_PELO_DTE, 'Os grupos a que se pode enviar um comunicado.')
  gruposDeDestinatarios(@Ctx() context: Context): GrupoDeDestinatarios[] {
    return gruposDeDestinatarios.of(context.session.app).map((grupo) => ({
      ...grupo,
      quantidade: async () => (await context.tx()).count(sql`(${membrosDe(grupo)}) membro`),
    }));
  }

  @query(() => PreviaDoComunicado, ENVIAR_PELO_DTE, 'Conta os destinatários de um comunicado, sem enviar nada.')
  async previaDoComunicado(
    @Ctx() context: Context,
    @optionalArg('grupo', () => String, 'O código de um grupo.') grupo?: string | null,
    @optionalArg('cpfCnpjs', () => [String], 'Ou os CPFs e CNPJs.') cpfCnpjs?: string[] | null,
  ): Promise<PreviaDoComunicado> {
    const tx = await context.tx();
    conferirDestinatarios(tx, { grupo, cpfCnpjs });
    const { ids, ocorrencias } = await acharDestinatarios(tx, { grupo, cpfCnpjs });
    const aderentes = new Set((await acharDestinatarios(tx, { grupo: ADERENTES })).ids);
    return {
      pessoas: ids.length,
      aderentes: ids.filter((id) => aderentes.has(id)).length,
      desconhecidos: ocorrencias.map(({ referencia }) => referencia),
    };
  }

  @mutation(() => ComunicacaoPayload, ENVIAR_PELO_DTE, 'Põe uma mensagem na caixa postal de um contribuinte.')
  async enviarComunicacao(
    @Ctx() context: Context,
    @inputArg(() => EnviarComunicacaoInput) pedido: EnviarComunicacaoInput,
  ) {
    const [id] = await context.act('enviarComunicacao', pedido, async (act) => {
      const comunicado = await redigirComunicado(act, pedido);
      return entregar(act, [{ comunicado, contribuinteId: await destinatario(act, pedido) }]);
    });
    return comunicacaoPayload(context, garantido(id));
  }

  @mutation(() => TarefaPayload, ENVIAR_PELO_DTE, 'Envia a mesma mensagem a muitos, uma só vez a cada um.')
  async enviarComunicado(
    @Ctx() context: Context,
    @inputArg(() => EnviarComunicadoInput) pedido: EnviarComunicadoInput,
  ) {
    const tarefaId = await context.act('enviarComunicado', pedido, (act) => iniciarComunicado(act, pedido));
    return tarefaPayload(context, tarefaId);
  }
}
