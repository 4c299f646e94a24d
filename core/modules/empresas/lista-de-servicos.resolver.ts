import { Ctx, Resolver } from 'type-graphql';
import { normalizar } from '../../kernel/index.js';
import {
  LISTA_DE_SERVICOS,
  municipiosDoIbge,
  regraDeIncidencia,
  type RegraDeIncidencia,
} from '../../legislacao/index.js';
import { arg, enumOf, field, INHERITED, output, PUBLIC, query, type Context } from '../../platform/index.js';

const MUNICIPIOS_POR_BUSCA = 20;

const RegraEnum = enumOf<RegraDeIncidencia>(
  'RegraDeIncidencia',
  'Onde o ISS de um serviço é devido (LC 116/2003, art. 3º).',
  {
    prestador: 'Onde o prestador está estabelecido.',
    local_da_prestacao: 'Onde o serviço é prestado.',
    tomador: 'Onde o tomador está estabelecido.',
  },
);

@output('Uma divisão nacional de um subitem.', INHERITED)
class DesdobroDoServico {
  @field(() => String, 'Os seis dígitos (cTribNac).')
  codigo!: string;

  @field(() => String, 'O que abrange.')
  descricao!: string;
}

@output('Um subitem da lista da LC 116/2003.', PUBLIC)
class ItemDeServico {
  @field(() => String, 'O código, como `07.02`.')
  item!: string;

  @field(() => String, 'O texto da lei.')
  descricao!: string;

  @field(() => RegraEnum, 'Onde o ISS é devido hoje.')
  incidencia!: RegraDeIncidencia;

  @field(() => [DesdobroDoServico], 'As suas divisões nacionais: ao menos uma.')
  desdobros!: DesdobroDoServico[];
}

@output('Um município do Brasil.', PUBLIC)
class MunicipioDoIbge {
  @field(() => String, 'Os sete dígitos.')
  codigo!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'A sigla do estado.')
  uf!: string;
}

let porNome: { busca: string; municipio: MunicipioDoIbge }[] | undefined;

@Resolver()
export class ListaDeServicosResolver {
  @query(() => [ItemDeServico], PUBLIC, 'Os subitens da lista de serviços, em ordem.')
  listaDeServicos(@Ctx() context: Context) {
    return context
      .tx()
      .then(({ hoje }) =>
        LISTA_DE_SERVICOS.map((servico) => ({ ...servico, incidencia: regraDeIncidencia(servico.item, hoje) })),
      );
  }

  @query(() => [MunicipioDoIbge], PUBLIC, `Até ${MUNICIPIOS_POR_BUSCA} municípios, os de nome mais curto primeiro.`)
  municipiosDoIbge(@arg('busca', () => String, 'Parte do nome, ou o código inteiro.') busca: string) {
    const doCodigo = municipiosDoIbge().get(busca.trim());
    if (doCodigo) return [doCodigo];
    porNome ??= [...municipiosDoIbge().values()]
      .map((municipio) => ({ busca: normalizar(`${municipio.nome} ${municipio.uf}`), municipio }))
      .sort((a, b) => a.busca.length - b.busca.length);
    const texto = normalizar(busca);
    return porNome
      .filter((um) => um.busca.includes(texto))
      .slice(0, MUNICIPIOS_POR_BUSCA)
      .map(({ municipio }) => municipio);
  }
}
