import { Ctx, ID, Resolver } from 'type-graphql';
import { dataNoFuso, type Data } from '../../kernel/index.js';
import type { Session } from '../database/transaction.js';
import type { Context } from '../graphql/context.js';
import { field, input, inputArg, mutation, optional, output, payloadOf, PUBLIC, query } from '../graphql/decorators.js';
import { DataScalar } from '../graphql/scalars.js';
import { CHANGE_TOWN, setCrest, storeUploadedCrest } from './crest.js';
import { updateTenant } from './manage-tenants.js';
import { crestPath, publicAddress } from './tenant.js';

@output('O município atendido neste endereço.', PUBLIC)
class Municipio {
  @field(() => String, 'O nome curto que aparece nos endereços.')
  slug!: string;

  @field(() => String, 'O nome.')
  nome!: string;

  @field(() => String, 'A sigla do estado.')
  uf!: string;

  @field(() => String, 'O código de sete dígitos do IBGE.')
  codigoIbge!: string;

  @field(() => String, 'O fuso horário, pelo nome IANA.')
  fuso!: string;

  @field(() => String, 'O órgão que assina os documentos.')
  orgao!: string;

  @field(() => String, 'O endereço público, para onde apontam os QR codes impressos.')
  enderecoPublico!: string;

  @field(() => String, 'A cor das suas páginas, como `#17568f`. Texto branco sempre se lê sobre ela.')
  cor!: string;

  @optional(() => String, 'O caminho do brasão, um PNG público. Muda quando a imagem muda.')
  brasao!: string | null;

  @field(() => DataScalar, 'O dia de hoje no município.')
  hoje!: Data;
}

@input('O que mudar nos dados do município. O que for omitido fica como está.')
class AlterarMunicipioInput {
  @optional(() => String, 'O nome.')
  nome?: string;

  @optional(() => String, 'O órgão que assina os documentos.')
  orgao?: string;

  @optional(() => String, 'O endereço público; nulo volta ao da instalação.')
  enderecoPublico?: string | null;

  @optional(() => String, 'A cor, como `#17568f`. É recusada se texto branco não se ler sobre ela (WCAG AA).')
  cor?: string;
}

@input('O novo brasão.')
class DefinirBrasaoInput {
  @optional(() => ID, 'Um PNG ou JPEG já enviado, de até 5 MB. Sem ele, o município fica sem brasão.')
  arquivoId?: string | null;
}

const MunicipioPayload = payloadOf('Municipio', 'municipio', () => Municipio);

function municipioOf(session: Session): Municipio {
  const { app, tenant } = session;
  const hoje = dataNoFuso(app.clock(), tenant.fuso);
  return { ...tenant, enderecoPublico: publicAddress(session), brasao: crestPath(tenant), hoje };
}

@Resolver()
export class MunicipioResolver {
  @query(() => Municipio, PUBLIC, 'O município atendido neste endereço.')
  municipio(@Ctx() context: Context) {
    return municipioOf(context.session);
  }

  @mutation(() => MunicipioPayload, CHANGE_TOWN, 'Altera o que as páginas e os documentos dizem do município.')
  async alterarMunicipio(
    @Ctx() context: Context,
    @inputArg(() => AlterarMunicipioInput) pedido: AlterarMunicipioInput,
  ) {
    const tenant = await context.act('alterarMunicipio', pedido, (act) => updateTenant(act, pedido));
    context.session = { ...context.session, tenant };
    return { municipio: municipioOf(context.session) };
  }

  @mutation(() => MunicipioPayload, CHANGE_TOWN, 'Troca ou retira o brasão. Os PDFs já gerados não mudam.')
  async definirBrasao(@Ctx() context: Context, @inputArg(() => DefinirBrasaoInput) pedido: DefinirBrasaoInput) {
    const image = pedido.arquivoId ? await storeUploadedCrest(await context.release(), pedido.arquivoId) : null;
    const tenant = await context.act('definirBrasao', pedido, (act) => setCrest(act, image));
    context.session = { ...context.session, tenant };
    return { municipio: municipioOf(context.session) };
  }
}
