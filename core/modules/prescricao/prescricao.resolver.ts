import { Ctx, Resolver, Root } from 'type-graphql';
import { resolved, type Context } from '../../platform/index.js';
import { concessoesEm, Debito, saldoPorDebito } from '../debitos/index.js';
import { DUVIDAS } from './causas.js';
import { MarcoDaPrescricao } from './marco.js';
import { duvidasDe } from './prazo.js';
import { PassoDaPrescricao, Prescricao, prescricaoPorDebito } from './prescricao.js';
import { raciocinioDe, ressalvasDe } from './raciocinio.js';

@Resolver(() => Debito)
export class PrescricaoDoDebitoResolver {
  @resolved(() => Prescricao, 'A sua prescrição, hoje. Nula se foi pago, remitido ou revisto.', { nullable: true })
  async prescricao(@Root() debito: Debito, @Ctx() context: Context) {
    const extinto = concessoesEm(debito).some(({ tipo }) => tipo === 'extincao');
    const aberto = (await context.load(saldoPorDebito, debito.id)).length > 0;
    return aberto || extinto ? context.load(prescricaoPorDebito, debito.id) : null;
  }
}

@Resolver(() => Prescricao)
export class PrescricaoResolver {
  @resolved(() => [PassoDaPrescricao], 'O raciocínio que leva a `ultimoDia`: o início do prazo, e cada fato.')
  passos(@Root() { historia, hoje, calendario }: Prescricao) {
    return raciocinioDe(historia, hoje, calendario);
  }

  @resolved(() => [String], 'Onde a lei admite duas leituras que mudam a data deste débito.')
  duvidas(@Root() { historia, hoje, calendario }: Prescricao) {
    return duvidasDe(historia, hoje, calendario).map((duvida) => DUVIDAS[duvida]);
  }

  @resolved(() => [String], 'O que a contagem não sabe, e convém conferir.')
  ressalvas(@Root() { historia }: Prescricao) {
    return ressalvasDe(historia);
  }

  @resolved(() => [MarcoDaPrescricao], 'Os fatos registrados, com os anulados e os herdados em uma revisão.')
  marcos(@Root() { historia }: Prescricao) {
    return historia.marcos;
  }
}
