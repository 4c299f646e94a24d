import { useQuery } from '@/shared/api';
import { number } from '@/shared/format';
import { useCan } from '@/shared/session';
import { Figures, NewButton, Page, SearchInput, Section, useChoice, useParam, usePeriod } from '@/shared/ui';
import { NumerosDoDte } from './mensagens.generated';
import { TabelaDeMensagens } from './TabelaDeMensagens';
import { TiposDeMensagem } from './tipos/tipos.generated';

const AJUDA = [
  'Aqui estão as mensagens postas nas caixas postais dos contribuintes: as que alguém escreveu e as que acompanham um ato, como um auto ou uma decisão.',
  'Você não vê as que são reservadas a outro setor, nem as de um processo a que não tem acesso. Consultar uma mensagem aqui não dá ciência dela.',
];

function Numeros() {
  const { data } = useQuery(NumerosDoDte, {});
  if (!data) return null;
  return (
    <Figures
      items={[
        { label: 'Respostas por ler', value: number(data.respostas.totalCount) },
        { label: 'Aguardam ciência', value: number(data.semCiencia.totalCount) },
        { label: 'Com prazo correndo', value: number(data.correndo.totalCount) },
      ]}
    />
  );
}

export default function Mensagens() {
  const [busca, setBusca] = useParam('busca', '');
  const tipos = useQuery(TiposDeMensagem, {}).data?.tiposDeComunicacao ?? [];
  const [tipo, porTipo] = useChoice(
    'tipo',
    'Tipo',
    Object.fromEntries(tipos.map(({ codigo, nome }) => [codigo, nome])),
  );
  const [periodo, porPeriodo] = usePeriod('Enviadas de');
  const nova = useCan()('dte.enviar') && <NewButton to="/dte/nova">Nova mensagem</NewButton>;
  return (
    <Page title="Mensagens do DT-e" help={AJUDA} actions={nova}>
      <Numeros />
      <Section>
        <TabelaDeMensagens
          filtro={{ busca: busca || undefined, tipo, ...periodo }}
          filters={
            <>
              <SearchInput label="Protocolo, assunto ou pessoa" value={busca} onChange={setBusca} />
              {porTipo}
              {porPeriodo}
            </>
          }
        />
      </Section>
    </Page>
  );
}
