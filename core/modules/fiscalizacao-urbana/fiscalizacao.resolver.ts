import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { AutoInfracao, autoPorId } from '../autos/index.js';
import { Andamento, andamentoPorId, Processo, processoPorId } from '../processos/index.js';
import { fiscalizacaoPorProcesso, FiscalizacaoUrbana } from './fiscalizacao.js';
import { medidasPorProcesso, MedidaUrbana, numeroDaMedida, tituloDaMedida } from './medidas/medida.js';
import { vistoriasPorProcesso, VistoriaUrbana } from './vistorias/vistoria.js';

// All of these are reached only from a case that the actor may read, or from a list that applies its secrecy.

@Resolver(() => Processo)
export class FiscalizacaoUrbanaDoProcessoResolver {
  @resolved(() => FiscalizacaoUrbana, 'A fiscalização urbana, se o processo é de uma.', { nullable: true })
  fiscalizacaoUrbana(@Root() { id }: Processo, @Ctx() context: Context) {
    return context.load(fiscalizacaoPorProcesso, id);
  }
}

@Resolver(() => FiscalizacaoUrbana)
export class FiscalizacaoUrbanaResolver {
  @resolved(() => Processo, 'O seu processo.')
  processo(@Root() { processoId }: FiscalizacaoUrbana, @Ctx() context: Context) {
    return context.load(processoPorId, processoId);
  }

  @resolved(() => [VistoriaUrbana], 'As suas vistorias, em ordem.')
  vistorias(@Root() { processoId }: FiscalizacaoUrbana, @Ctx() context: Context) {
    return context.load(vistoriasPorProcesso, processoId);
  }

  @resolved(() => [MedidaUrbana], 'As suas notificações, interdições e embargos, em ordem.')
  medidas(@Root() { processoId }: FiscalizacaoUrbana, @Ctx() context: Context) {
    return context.load(medidasPorProcesso, processoId);
  }
}

@Resolver(() => VistoriaUrbana)
export class VistoriaUrbanaResolver {
  @resolved(() => Andamento, 'O relato, o autor e as fotos.')
  andamento(@Root() { andamentoId }: VistoriaUrbana, @Ctx() context: Context) {
    return context.load(andamentoPorId, andamentoId);
  }
}

@Resolver(() => MedidaUrbana)
export class MedidaUrbanaResolver {
  @resolved(() => String, 'O número, como `12/2027`. Cada espécie tem a sua sequência.')
  numero(@Root() medida: MedidaUrbana) {
    return numeroDaMedida(medida);
  }

  @resolved(() => String, 'O nome com o número, como `Auto de embargo nº 12/2027`.')
  titulo(@Root() medida: MedidaUrbana) {
    return tituloDaMedida(medida);
  }

  @resolved(() => FiscalizacaoUrbana, 'A fiscalização em que foi emitida.')
  fiscalizacao(@Root() { processoId }: MedidaUrbana, @Ctx() context: Context) {
    return context.load(fiscalizacaoPorProcesso, processoId);
  }

  @resolved(() => Andamento, 'O autor, o papel e a mensagem que o levou.')
  andamento(@Root() { andamentoId }: MedidaUrbana, @Ctx() context: Context) {
    return context.load(andamentoPorId, andamentoId);
  }

  @resolved(() => AutoInfracao, 'A multa em que uma notificação acabou.', { nullable: true })
  auto(@Root() { autoId }: MedidaUrbana, @Ctx() context: Context) {
    return autoId && context.load(autoPorId, autoId);
  }
}
