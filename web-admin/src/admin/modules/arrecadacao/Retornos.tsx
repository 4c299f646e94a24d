import { IconBuildingBank } from '@tabler/icons-react';
import { upload, useList, useMutation, useQuery } from '@/shared/api';
import { useCan } from '@/shared/session';
import { DataTable, Empty, FileDrop, isId, Page, Section, useChoice, useParam } from '@/shared/ui';
import { Envio } from './Envio';
import { usePartes } from './permissoes';
import { ConveniosDosRetornos, ListarRetornos, ProcessarRetorno } from './retornos.generated';

const AJUDA = [
  'O retorno é o arquivo em que o banco informa o que recebeu: guias de arrecadação, boletos, débitos automáticos ou o Simples Nacional. Envie-o como veio do banco: o leiaute é reconhecido pelo conteúdo.',
  'O arquivo é conferido inteiro antes de qualquer baixa: se estiver cortado, alterado ou for de outro convênio, nada é baixado. Enviar o mesmo arquivo duas vezes não baixa nada em dobro, e a ordem dos arquivos não importa.',
];

const nomeDe = ({ nome, numero }: { nome: string; numero: string }) => `${nome}, nº ${numero}`;

/** The files just sent are in the address, so that coming back from one of them shows them all again. */
function Envios() {
  const [envios, setEnvios] = useParam('envios', '');
  const processar = useMutation(ProcessarRetorno);

  async function enviar(file: File, onProgress: (percent: number) => void) {
    const { id: arquivoId } = await upload(file, { onProgress });
    const { tarefa } = (await processar({ input: { arquivoId } })).processarRetorno;
    // From the address itself: several files go before this component is drawn again.
    const anteriores = new URLSearchParams(location.search).get('envios');
    setEnvios(anteriores ? `${tarefa.id},${anteriores}` : tarefa.id);
  }

  return (
    <>
      <FileDrop
        multiple
        label="Escolha os arquivos do banco, ou solte-os aqui"
        hint="Um ou vários: arrecadação, CNAB 240 ou 400, débito automático, DAF607"
        onFile={enviar}
      />
      {envios.split(',').map((id) => isId(id) && <Envio key={id} tarefaId={id} />)}
    </>
  );
}

export default function Retornos() {
  const envia = useCan()('retornos.processar');

  const convenios = useQuery(ConveniosDosRetornos, {}).data?.convenios ?? [];
  const nomes = Object.fromEntries(convenios.map((um) => [um.id, nomeDe(um)]));
  const [convenioId, porConvenio] = useChoice('convenio', 'Convênio', nomes);
  const lista = useList(ListarRetornos, { convenioId, autoria: usePartes().autoria }, ({ retornos }) => retornos);

  return (
    <Page title="Retornos bancários" subtitle="Os arquivos em que os bancos informam o que receberam" help={AJUDA}>
      {envia && <Envios />}
      <Section title="Retornos recebidos">
        <DataTable
          label="Retornos recebidos"
          rows={lista}
          rowKey={({ id }) => id}
          exportAs="retornos"
          filters={convenios.length > 1 ? porConvenio : undefined}
          columns={[
            { label: 'Retorno', value: ({ nsa }) => `Nº ${nsa}`, link: ({ id }) => `/retornos/${id}` },
            { label: 'Gerado em', kind: 'date', value: ({ data }) => data },
            { label: 'Convênio', value: ({ convenio }) => nomeDe(convenio) },
            { label: 'Pagamentos', kind: 'number', value: ({ quantidade }) => quantidade },
            { label: 'Total', kind: 'money', value: ({ total }) => total },
            { label: 'Tarifas', kind: 'money', value: ({ tarifas }) => tarifas },
            { label: 'Baixado em', kind: 'instant', value: ({ ato }) => ato?.praticadoEm },
            { label: 'Por', value: ({ ato }) => ato?.autor },
          ]}
          empty={
            <Empty icon={IconBuildingBank} title="Nenhum retorno recebido">
              {envia
                ? 'Envie acima o primeiro arquivo do banco.'
                : 'A tesouraria envia os arquivos do banco, e eles aparecem aqui.'}
            </Empty>
          }
        />
      </Section>
    </Page>
  );
}
