import { Ctx, Resolver, Root } from 'type-graphql';
import { Recusa, tentar } from '../../kernel/index.js';
import { temIss } from '../../legislacao/index.js';
import { field, INHERITED, output, resolved, type Context } from '../../platform/index.js';
import { Empresa, enquadramentoEm, enquadramentosPorEmpresa } from '../empresas/index.js';
import { regrasDe } from '../parametros/index.js';
import { exigirEmpresa } from './emitir-notas.js';
import { exigirAutorizada, soNoEmissorNacional } from './prestador.js';

@output('Por que uma empresa não emite notas aqui.', INHERITED)
class ImpedimentoParaEmitir {
  @field(() => String, 'A causa, e o que fazer.')
  mensagem!: string;

  @field(() => Boolean, 'Se ela deve emitir no emissor nacional.')
  emissorNacional!: boolean;
}

const daqui = (mensagem: string): ImpedimentoParaEmitir => ({ mensagem, emissorNacional: false });

@Resolver(() => Empresa)
export class ImpedimentoParaEmitirResolver {
  @resolved(() => ImpedimentoParaEmitir, 'O que recusaria qualquer nota de um serviço de hoje. Nulo se pode emitir.', {
    nullable: true,
  })
  async impedimentoParaEmitir(@Root() { id }: Empresa, @Ctx() context: Context): Promise<ImpedimentoParaEmitir | null> {
    const tx = await context.tx();
    const regras = await regrasDe(tx);
    if (!temIss(regras)) return daqui('Este município ainda não emite notas de serviço por aqui.');
    const regime = enquadramentoEm(await context.load(enquadramentosPorEmpresa, id), tx.hoje)?.regime;
    // First, since asking for an authorisation would be of no use to them.
    const nacional = soNoEmissorNacional(regras, regime, tx.hoje, tx.hoje);
    if (nacional) return { mensagem: nacional, emissorNacional: true };
    const empresa = await exigirEmpresa(tx, id);
    const recusa = tentar(() => exigirAutorizada(empresa));
    if (recusa instanceof Recusa) return daqui(recusa.message);
    return empresa.servicos.length > 0 ? null : daqui('O cadastro não tem serviços. Peça à prefeitura que os inclua.');
  }
}
