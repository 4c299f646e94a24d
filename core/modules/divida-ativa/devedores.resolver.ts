import { Ctx, Resolver, Root } from 'type-graphql';
import { field, output, resolved, type Context } from '../../platform/index.js';
import { Contribuinte, contribuintePorId } from '../contribuintes/index.js';
import { Corresponsavel } from './cdas/corresponsaveis.js';
import { enderecoEmLinha, type Devedor } from './devedores.js';
import { VER_DIVIDA_ATIVA } from './permissoes.js';

@output('Um devedor, como um termo ou uma CDA o nomeia.', VER_DIVIDA_ATIVA)
export class DevedorNoTitulo {
  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'O CPF ou CNPJ, sem máscara.')
  cpfCnpj!: string;

  @field(() => String, 'A que título responde.')
  qualidade!: string;
}

@Resolver(() => DevedorNoTitulo)
export class DevedoresResolver {
  @resolved(() => String, 'O endereço, em uma linha.')
  endereco(@Root() { endereco }: Devedor) {
    return enderecoEmLinha(endereco);
  }

  @resolved(() => Contribuinte, 'O seu cadastro de hoje.')
  contribuinte(@Root() { contribuinteId }: Devedor, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}

@Resolver(() => Corresponsavel)
export class CorresponsaveisResolver {
  @resolved(() => Contribuinte, 'A pessoa.')
  contribuinte(@Root() { contribuinteId }: Corresponsavel, @Ctx() context: Context) {
    return context.load(contribuintePorId, contribuinteId);
  }
}
