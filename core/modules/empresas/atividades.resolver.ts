import { Resolver, Root } from 'type-graphql';
import { ANY_LOGIN, arg, query, resolved } from '../../platform/index.js';
import { Cnae, descreverCnae, lerItem } from './atividades.js';
import { ServicoDaEmpresa } from './empresa.entity.js';

@Resolver(() => ServicoDaEmpresa)
export class AtividadesDaEmpresaResolver {
  @query(() => Cnae, ANY_LOGIN, 'Uma subclasse da CNAE. Nula se o código não existe.', { nullable: true })
  cnae(@arg('codigo', () => String, 'Os sete dígitos, com ou sem máscara.') codigo: string) {
    return descreverCnae(codigo);
  }

  @resolved(() => String, 'O texto do desdobro ou, se não há um, o do subitem.')
  descricao(@Root() { item, codigoNacional }: ServicoDaEmpresa) {
    const servico = lerItem('item', item);
    return (servico.desdobros.find(({ codigo }) => codigo === codigoNacional) ?? servico).descricao;
  }
}
