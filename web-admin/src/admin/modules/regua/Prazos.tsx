import { Button, Checkbox, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { useForm, type UseFormReturnType } from '@mantine/form';
import { useNavigate } from 'react-router';
import { garantido } from '@core/kernel';
import { useMutation, useQuery } from '@/shared/api';
import { AddButton, Form, Loaded, MoneyInput, notify, optionsOf, Page, Section } from '@/shared/ui';
import { ENTREGAS, useTributos } from '../cobranca-amigavel/palavras';
import { contaDe, EM_ORDEM, type Campo } from './palavras';
import { DefinirRegua, VerRegua, type PrazoDaEtapaInput, type VerReguaQuery } from './regua.generated';

const AJUDA = [
  'Os dias são corridos. Um passo desligado pode ser dado à mão, e a régua continua dali. O piso vale para a soma, com os acréscimos, dos débitos de um devedor que estão prontos para o passo; quem fica abaixo espera até somar mais.',
  'Deixe alguns dias depois do prazo da notificação: o banco demora a informar quem pagou no último dia.',
];

type Termos = VerReguaQuery['reguaDeCobranca']['termos'];
type Linha<Prazo> = { tributo: string | null } & Record<Campo, Prazo>;

function mapear<De, Para>(linha: Linha<De>, mudar: (prazo: De) => Para): Linha<Para> {
  const prazos = Object.fromEntries(EM_ORDEM.map(({ campo }) => [campo, mudar(linha[campo])]));
  return { tributo: linha.tributo, ...(prazos as Record<Campo, Para>) };
}

const valoresDe = (termos: Termos) => ({
  linhas: termos.linhas.map((linha) => mapear(linha, (prazo) => ({ ...prazo, dias: String(prazo.dias) }))),
  esperarAUltimaParcela: termos.esperarAUltimaParcela,
  prazoDaNotificacao: String(termos.prazoDaNotificacao),
  entregaDaNotificacao: termos.entregaDaNotificacao,
  diasParaRever: String(termos.diasParaRever),
});
type Valores = ReturnType<typeof valoresDe>;

const DIAS = { inputMode: 'numeric', required: true, maxLength: 4 } as const;
const emDias = (texto: string) => (/^\d+$/.test(texto.trim()) ? null : 'Use só algarismos.');

function Etapas({
  form,
  indice,
  linha,
}: {
  form: UseFormReturnType<Valores>;
  indice: number;
  linha: Valores['linhas'][number];
}) {
  return (
    <SimpleGrid cols={{ base: 1, sm: 3, lg: 5 }}>
      {EM_ORDEM.map(({ campo, nome }) => {
        const caminho = `linhas.${indice}.${campo}`;
        return (
          <Stack key={campo} component="fieldset" aria-label={nome} gap="xs" m={0} p={0} miw={0} bd={0}>
            <Checkbox label={nome} fw={650} {...form.getInputProps(`${caminho}.ligada`, { type: 'checkbox' })} />
            <TextInput
              label="Dias"
              description={`Após ${contaDe(campo, linha)}`}
              {...DIAS}
              {...form.getInputProps(`${caminho}.dias`)}
            />
            <MoneyInput label="Piso por devedor" {...form.getInputProps(`${caminho}.piso`)} />
          </Stack>
        );
      })}
    </SimpleGrid>
  );
}

function Formulario({ termos }: { termos: Termos }) {
  const [definir, navigate, tributos] = [useMutation(DefinirRegua), useNavigate(), useTributos()];
  const form = useForm<Valores>({
    initialValues: valoresDe(termos),
    validate: {
      linhas: Object.fromEntries(EM_ORDEM.map(({ campo }) => [campo, { dias: emDias }])),
      prazoDaNotificacao: emDias,
      diasParaRever: emDias,
    },
  });
  const { linhas } = form.values;
  const livre = Object.keys(tributos).find((codigo) => !linhas.some(({ tributo }) => tributo === codigo));

  async function salvar(valores: Valores) {
    const lerPrazo = ({ ligada, dias, piso }: Valores['linhas'][number]['cda']): PrazoDaEtapaInput => ({
      ligada,
      dias: Number(dias),
      piso: piso || '0',
    });
    const input = {
      linhas: valores.linhas.map((linha) => mapear(linha, lerPrazo)),
      esperarAUltimaParcela: valores.esperarAUltimaParcela,
      prazoDaNotificacao: Number(valores.prazoDaNotificacao),
      entregaDaNotificacao: valores.entregaDaNotificacao,
      diasParaRever: Number(valores.diasParaRever),
    };
    await definir({ input });
    notify('Prazos salvos. Simule para ver o efeito.');
    await navigate('/regua');
  }

  return (
    <Form form={form} submit="Salvar os prazos" onSubmit={salvar}>
      {linhas.map((linha, indice) => (
        <Section
          key={indice}
          title={linha.tributo ? `Só para ${tributos[linha.tributo] ?? linha.tributo}` : 'Em geral'}
          actions={
            linha.tributo && (
              <Button size="xs" variant="subtle" color="red" onClick={() => form.removeListItem('linhas', indice)}>
                Usar os prazos gerais
              </Button>
            )
          }
        >
          {linha.tributo && (
            <NativeSelect
              label="Tributo"
              maw="20rem"
              data={optionsOf(tributos)}
              {...form.getInputProps(`linhas.${indice}.tributo`)}
            />
          )}
          <Etapas form={form} indice={indice} linha={linha} />
        </Section>
      ))}
      {livre && (
        <AddButton
          w="fit-content"
          onClick={() => form.insertListItem('linhas', { ...structuredClone(garantido(linhas[0])), tributo: livre })}
        >
          Incluir prazos de um tributo
        </AddButton>
      )}
      <Section title="Para todos os tributos">
        <Checkbox
          label="Inscrever juntas as parcelas de um lançamento"
          description="Os dias contam do vencimento da última em aberto. Sem isso, cada parcela tem o seu termo, a sua CDA e o seu protesto."
          {...form.getInputProps('esperarAUltimaParcela', { type: 'checkbox' })}
        />
        <SimpleGrid cols={{ base: 1, md: 3 }}>
          <TextInput label="Prazo da notificação, em dias" {...DIAS} {...form.getInputProps('prazoDaNotificacao')} />
          <NativeSelect
            label="Entrega da notificação"
            data={optionsOf(ENTREGAS)}
            {...form.getInputProps('entregaDaNotificacao')}
          />
          <TextInput label="Dias até rever um débito devolvido" {...DIAS} {...form.getInputProps('diasParaRever')} />
        </SimpleGrid>
      </Section>
    </Form>
  );
}

export default function Prazos() {
  return (
    <Page title="Prazos da régua" back={{ to: '/regua', label: 'Régua de cobrança' }} help={AJUDA}>
      <Loaded query={useQuery(VerRegua, {})}>
        {({ reguaDeCobranca }) => <Formulario termos={reguaDeCobranca.termos} />}
      </Loaded>
    </Page>
  );
}
