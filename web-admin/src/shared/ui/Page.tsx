import { Anchor, Button, Collapse, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconChevronLeft, IconHelpCircle } from '@tabler/icons-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useOpens } from '../modules';
import { town } from '../town';

interface PageProps {
  title: string;
  /** A few sentences on what the screen is for and what to watch out for. A list makes paragraphs. */
  help: string | readonly string[];
  subtitle?: ReactNode;
  back?: { to: string; label: string };
  actions?: ReactNode;
  children?: ReactNode;
}

/** The frame of every screen: its title, its help and its main buttons. */
export function Page({ title, help, subtitle, back, actions, children }: PageProps) {
  const [helping, { toggle }] = useDisclosure();
  const opens = useOpens();
  const heading = useRef<HTMLHeadingElement>(null);

  useEffect(() => {
    document.title = `${title} · ${town.nome}`;
    // The keyboard and the screen reader go on from the new page, unless a field has the cursor.
    if (!document.activeElement?.matches('input, textarea')) heading.current?.focus({ preventScroll: true });
  }, [title]);

  return (
    <Stack gap="md">
      <div>
        {back && opens(back.to) && (
          <Anchor component={Link} to={back.to} fz="sm" underline="hover" display="inline-flex" ml={-4} mb={4}>
            <IconChevronLeft size={18} aria-hidden />
            {back.label}
          </Anchor>
        )}
        <Group justify="space-between" align="flex-start" gap="sm">
          <Group gap="xs" wrap="nowrap" align="flex-start" justify="space-between" flex="1 1 18rem" miw={0}>
            <Stack gap={2} miw={0}>
              <Title order={1} ref={heading} tabIndex={-1}>
                {title}
              </Title>
              {subtitle && (
                <Text component="div" size="sm" c="dimmed">
                  {subtitle}
                </Text>
              )}
            </Stack>
            <Button
              variant="subtle"
              color="gray"
              size="sm"
              px="xs"
              flex="none"
              leftSection={<IconHelpCircle size={18} aria-hidden />}
              aria-expanded={helping}
              onClick={toggle}
            >
              Ajuda
            </Button>
          </Group>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
        <Collapse expanded={helping}>
          <Paper p="md" mt="sm" bg="town.0" role="note">
            <Stack gap="xs" maw="75ch">
              {[help].flat().map((paragraph) => (
                <Text key={paragraph} size="sm">
                  {paragraph}
                </Text>
              ))}
            </Stack>
          </Paper>
        </Collapse>
      </div>
      {children}
    </Stack>
  );
}

interface SectionProps {
  title?: string;
  description?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

/** A white card that holds one subject. */
export function Section({ title, description, actions, children }: SectionProps) {
  return (
    <Paper component="section" p="md" miw={0}>
      <Stack gap="md">
        {title && (
          <Group justify="space-between" align="flex-start" gap="xs">
            <Stack gap={2} flex="1 1 12rem" miw={0}>
              <Title order={2}>{title}</Title>
              {description && (
                <Text size="sm" c="dimmed">
                  {description}
                </Text>
              )}
            </Stack>
            {actions && <Group gap="xs">{actions}</Group>}
          </Group>
        )}
        {children}
      </Stack>
    </Paper>
  );
}
