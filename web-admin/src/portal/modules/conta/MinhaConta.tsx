import { Group } from '@mantine/core';
import type { ComponentType } from 'react';
import { Coluna } from '@/portal/Coluna';
import { useQuery } from '@/shared/api';
import { Aparelhos } from '@/shared/conta/Aparelhos';
import { LerMinhaConta, type ContaFragment } from '@/shared/conta/conta.generated';
import { Fills } from '@/shared/conta/Fills';
import { Senha } from '@/shared/conta/Senha';
import { secoesDaConta } from '@/shared/conta/slots';
import { cpfCnpj, phone } from '@/shared/format';
import { DialogButton, Facts, Loaded, Page, Section } from '@/shared/ui';
import { Encerramento } from './Encerramento';
import { NovoCelular, NovoEmail, NovoNome, type TrocaProps } from './Trocas';

const HELP = [
  'Estes são os dados da sua conta no portal. Eles não alteram o seu cadastro na prefeitura.',
  'Não empreste a senha a um contador ou parente: dê-lhe uma procuração, que você revoga quando quiser.',
];

interface Line {
  label: string;
  value?: string | null;
  what?: string;
  Troca?: ComponentType<TrocaProps>;
}

const linesOf = ({ nome, email, cpfDeclarado, celular, celularConfirmadoEm }: ContaFragment): Line[] => [
  { label: 'Nome', value: nome, what: 'o nome', Troca: NovoNome },
  { label: 'E-mail', value: email, what: 'o e-mail', Troca: NovoEmail },
  {
    label: celularConfirmadoEm ? 'Celular confirmado' : 'Celular',
    value: celular && phone(celular),
    what: 'o celular',
    Troca: NovoCelular,
  },
  ...(cpfDeclarado ? [{ label: 'CPF informado', value: cpfCnpj(cpfDeclarado) }] : []),
];

function Dados({ conta }: { conta: ContaFragment }) {
  return (
    <Section>
      {linesOf(conta).map(({ label, value, what, Troca }) => (
        <Group key={what ?? label} justify="space-between" wrap="nowrap" gap="xs">
          <Facts items={[{ label, value: value ?? 'Não informado', wide: true }]} />
          {Troca && (
            <DialogButton
              size="sm"
              variant="subtle"
              flex="none"
              aria-label={`Alterar ${what}`}
              dialog={(close) => <Troca conta={conta} onClose={close} />}
            >
              Alterar
            </DialogButton>
          )}
        </Group>
      ))}
    </Section>
  );
}

export default function MinhaConta() {
  return (
    <Coluna>
      <Page title="Minha conta" help={HELP}>
        <Loaded query={useQuery(LerMinhaConta, {})}>
          {({ minhaConta: conta }) => (
            <>
              <Dados conta={conta} />
              <Senha conta={conta} />
              <Fills slot={secoesDaConta} props={{}} />
              <Aparelhos conta={conta} />
              <Encerramento conta={conta} />
            </>
          )}
        </Loaded>
      </Page>
    </Coluna>
  );
}
